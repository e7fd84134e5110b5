package io.actino.formats.internal.netcdf;

import io.jhdf.AbstractNode;
import io.jhdf.AttributeImpl;
import io.jhdf.ObjectHeader;
import io.jhdf.Utils;
import io.jhdf.api.Node;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.btree.record.HugeFractalHeapObjectUnfilteredRecord;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds the attributes of an HDF5 object. More than eight are kept in a fractal heap (section III.G of the format's
 * specification), which is walked here because jhdf fails on one that skips a block or holds two large attributes.
 */
final class Hdf5Attributes {
    private final Hdf5Access access;
    private final int addressBytes;
    private final long hugeTree;
    private final int width;
    private final long firstBlock;
    private final long largestBlock;
    private final int offsetBytes;
    private final int lengthBytes;
    private final long root;
    private final int rootRows;

    private Hdf5Attributes(Hdf5Access access, long address) {
        this.access = access;
        this.addressBytes = access.getSizeOfOffsets();
        int sizeBytes = access.getSizeOfLengths();
        ByteBuffer header = access.readBufferFromAddress(address, 22 + 12 * sizeBytes + 3 * addressBytes);
        long largestManaged = number(header.position(10), 4);
        this.hugeTree = number(header.position(14 + sizeBytes), addressBytes);
        this.width = (int) number(header.position(14 + 10 * sizeBytes + 2 * addressBytes), 2);
        this.firstBlock = number(header, sizeBytes);
        this.largestBlock = number(header, sizeBytes);
        this.offsetBytes = (int) (number(header, 2) + 7) / 8;
        this.lengthBytes = Utils.bytesNeededToHoldNumber(Math.min(largestBlock, largestManaged));
        this.root = number(header.position(header.position() + 2), addressBytes);
        this.rootRows = (int) number(header, 2);
    }

    /** Returns an object's attributes, in the order of their names. */
    static Map<String, io.jhdf.api.Attribute> of(Node node, Hdf5Access access) {
        ObjectHeader header = node instanceof AbstractNode object
                ? object.getHeader()
                : ObjectHeader.readObjectHeader(access, node.getAddress());
        List<AttributeMessage> messages = new ArrayList<>(header.getMessagesOfType(AttributeMessage.class));
        for (AttributeInfoMessage info : header.getMessagesOfType(AttributeInfoMessage.class)) {
            if (info.getFractalHeapAddress() != Hdf5Header.UNDEFINED_ADDRESS) {
                Hdf5Attributes heap = new Hdf5Attributes(access, info.getFractalHeapAddress());
                new BTreeV2<AttributeNameForIndexedAttributesRecord>(access, info.getAttributeNameBTreeAddress())
                        .getRecords()
                        .forEach(entry -> messages.add(
                                new AttributeMessage(heap.object(entry.getHeapId()), access, entry.getFlags())));
            }
        }
        Map<String, io.jhdf.api.Attribute> attributes = new TreeMap<>();
        messages.forEach(message -> attributes.put(message.getName(), new AttributeImpl(access, node, message)));
        return attributes;
    }

    private static long number(ByteBuffer buffer, int bytes) {
        return Utils.readBytesAsUnsignedLong(buffer, bytes);
    }

    private ByteBuffer object(ByteBuffer id) {
        if ((id.get() & 0x30) == 0) {
            long offset = number(id, offsetBytes);
            return access.readBufferFromAddress(locate(root, rootRows, offset), (int) number(id, lengthBytes));
        }
        long key = number(id, id.remaining());
        HugeFractalHeapObjectUnfilteredRecord huge = new BTreeV2<HugeFractalHeapObjectUnfilteredRecord>(
                        access, hugeTree)
                .getRecords().stream()
                        .filter(entry -> entry.getId() == key)
                        .findFirst()
                        .orElseThrow();
        return access.readBufferFromAddress(huge.getAddress(), Math.toIntExact(huge.getLength()));
    }

    /** Returns the address of an offset within a block. The blocks of its first two rows are equal, and then double. */
    private long locate(long block, int rows, long offset) {
        long rest = offset;
        for (int row = 0; row < rows; row++) {
            long size = firstBlock << Math.max(0, row - 1);
            if (rest < width * size) {
                long entry = block + 5 + addressBytes + offsetBytes + ((long) row * width + rest / size) * addressBytes;
                long child = number(access.readBufferFromAddress(entry, addressBytes), addressBytes);
                int childRows = size <= largestBlock ? 0 : Long.numberOfTrailingZeros(size / firstBlock / width) + 1;
                return locate(child, childRows, rest % size);
            }
            rest -= width * size;
        }
        return block + rest;
    }
}
