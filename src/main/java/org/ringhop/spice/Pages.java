package org.ringhop.spice;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A kernel's bytes, cut into pages because one buffer holds at most 2 GB. A page is a whole number of DAF records, so
 * no record or word lies across two.
 *
 * @param size bytes in all
 * @param shift the base-2 logarithm of a page's size
 */
record Pages(long size, int shift, IntFunction<ByteBuffer> page) {
    private static final int MAPPED_SHIFT = 30;
    private static final int STREAMED_SHIFT = 18;

    /** Maps part of a file. Nothing is read until it is used. */
    static Pages mapped(Path file, long offset, long size) throws IOException {
        List<ByteBuffer> pages = new ArrayList<>();
        try (FileChannel channel = FileChannel.open(file)) {
            for (long done = 0; done < size; done += 1L << MAPPED_SHIFT) {
                long length = Math.min(size - done, 1L << MAPPED_SHIFT);
                pages.add(channel.map(FileChannel.MapMode.READ_ONLY, offset + done, length));
            }
        }
        return new Pages(size, MAPPED_SHIFT, pages::get);
    }

    /** Reads a stream that cannot be mapped, only as far as the last page that has been asked for. */
    static Pages streamed(String name, InputStream stream, long size) {
        List<ByteBuffer> pages = new ArrayList<>();
        return new Pages(size, STREAMED_SHIFT, index -> {
            synchronized (pages) {
                try {
                    while (pages.size() <= index) {
                        pages.add(ByteBuffer.wrap(stream.readNBytes(1 << STREAMED_SHIFT)));
                    }
                } catch (IOException e) {
                    throw Messages.unreadable(name, e);
                }
                return pages.get(index);
            }
        });
    }

    /** Returns the eight bytes at an offset, read as big-endian. */
    long longAt(long offset) {
        return page.apply((int) (offset >> shift)).getLong(within(offset));
    }

    /** Fills an array with the doubles from an offset on, which may run from one page into the next. */
    void doublesAt(long offset, ByteOrder order, double[] values) {
        int done = 0;
        while (done < values.length) {
            long from = offset + (long) done * Double.BYTES;
            int count = Math.min(values.length - done, ((1 << shift) - within(from)) / Double.BYTES);
            page.apply((int) (from >> shift))
                    .slice(within(from), count * Double.BYTES)
                    .order(order)
                    .asDoubleBuffer()
                    .get(values, done, count);
            done += count;
        }
    }

    /** Returns a copy of bytes that lie in one DAF record. */
    byte[] bytesAt(long offset, int count) {
        byte[] bytes = new byte[count];
        page.apply((int) (offset >> shift)).get(within(offset), bytes);
        return bytes;
    }

    private int within(long offset) {
        return (int) (offset & ((1L << shift) - 1));
    }
}
