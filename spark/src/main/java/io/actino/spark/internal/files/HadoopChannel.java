package io.actino.spark.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.hadoop.fs.FSDataInputStream;

/** A file of Hadoop's, read at any position. */
final class HadoopChannel implements SeekableByteChannel {
    private static final int MOST_PER_READ = 256 << 10;

    private final FSDataInputStream in;
    private final long size;
    private final byte[] bytes = new byte[MOST_PER_READ];
    private long position;
    private boolean open = true;

    HadoopChannel(FSDataInputStream in, long size) {
        this.in = in;
        this.size = size;
    }

    /** Reads all that is asked for and there is, as a local file does; jhdf relies on it. */
    @Override
    public int read(ByteBuffer target) throws IOException {
        if (position >= size) {
            return -1;
        }
        int wanted = (int) Math.min(target.remaining(), size - position);
        if (in.getPos() != position) {
            in.seek(position);
        }
        for (int left = wanted; left > 0; left -= MOST_PER_READ) {
            int length = Math.min(left, MOST_PER_READ);
            in.readFully(bytes, 0, length);
            target.put(bytes, 0, length);
        }
        position += wanted;
        return wanted;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long next) {
        position = next;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long length) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() throws IOException {
        open = false;
        in.close();
    }
}
