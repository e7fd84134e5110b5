package io.actino.formats.internal.netcdf;

import io.actino.api.InputException;
import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.nio.FileChannelFromSeekableByteChannel;
import io.jhdf.storage.HdfBackingStorage;
import io.jhdf.storage.HdfFileChannel;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.function.Supplier;

/**
 * The way by which jhdf reaches a file. It refuses addresses and sizes that lie outside the file before
 * anything is allocated, ends structures that refer to themselves, and turns jhdf's failures into clear ones.
 */
final class Hdf5Access extends HdfFileChannel {
    private final ByteSource bytes;
    private final Spill spill = new Spill();
    private long allowance;

    Hdf5Access(ByteSource bytes, long superblockPosition) {
        this(bytes, new FileChannelFromSeekableByteChannel(bytes.channel()), superblockPosition);
    }

    private Hdf5Access(ByteSource bytes, FileChannel channel, long superblockPosition) {
        super(channel, Superblock.readSuperblock(channel, superblockPosition));
        this.bytes = bytes;
    }

    /** Runs jhdf on a file that may be damaged in any way. */
    static <T> T guarded(ByteSource bytes, String part, Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError e) {
            Throwable root = e;
            while (!(root instanceof InputException) && root.getCause() != null) {
                root = root.getCause();
            }
            if (root instanceof InputException refusal) {
                throw refusal;
            }
            String reason = e instanceof OutOfMemoryError
                    ? "it is damaged, or needs more memory (JAVA_OPTS=-Xmx2g gives 2 GB)"
                    : "it is damaged, or uses a feature of NetCDF-4 that is not supported, such as compression other"
                            + " than deflate ('nccopy -k cdf5' converts such a file)";
            throw bytes.refusal(part + " cannot be read: " + reason, e);
        }
    }

    /** Runs one step, which in a sound file reads no structure more than a few times. */
    <T> T step(String part, Supplier<T> work) {
        allowance = Math.min(16 * bytes.size(), 4L << 30) + Container.MAX_HEADER_BYTES;
        return guarded(bytes, part, work);
    }

    /** Opens the root group. jhdf's public constructors would bypass these checks and allocate what a file claims. */
    HdfFile root() {
        try {
            Constructor<HdfFile> constructor = HdfFile.class.getDeclaredConstructor(HdfBackingStorage.class);
            constructor.setAccessible(true);
            return constructor.newInstance(this);
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw bytes.refusal("NetCDF-4 cannot be read with the version of jhdf on the class path; 0.13 works", e);
        }
    }

    Spill spill() {
        return spill;
    }

    ByteSource bytes() {
        return bytes;
    }

    @Override
    public ByteBuffer readBufferFromAddress(long address, int length) {
        return mapNoOffset(address + getUserBlockSize(), length);
    }

    @Override
    public ByteBuffer mapNoOffset(long position, long length) {
        // jhdf asks for some structures at their largest size, which may pass the end of a sound file.
        int overrun = length <= 4096 ? (int) Math.max(0, Math.min(length, position + length - bytes.size())) : 0;
        bytes.requireInside(position, length - overrun);
        allowance -= length + 64;
        if (allowance < 0) {
            throw bytes.refusal("the file is damaged: its structures refer to each other in a circle");
        }
        return bytes.read(position, Math.toIntExact(length - overrun)).order(ByteOrder.LITTLE_ENDIAN);
    }
}
