package org.pulsebench.internal.cache;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.files.IoFailure;

/**
 * Identifies a large file at about the speed of reading it, where SHA-256 would cost more than
 * tracking the face in it. Every byte counts: each block gives two CRCs, which processors compute
 * in hardware, and those are hashed. The two polynomials share no factor, so a changed block goes
 * unseen once in 2^64 times. That guards against accidents, not against forgery.
 */
final class BlockChecksums {
  /** Small enough to stay in the processor's cache for the second CRC. */
  static final int BLOCK_BYTES = 1 << 18;

  private BlockChecksums() {}

  static String of(Path file) {
    Hasher hasher = new Hasher().add("crc32 and crc32c of blocks");
    ByteBuffer block = ByteBuffer.allocateDirect(BLOCK_BYTES);
    try (FileChannel channel = FileChannel.open(file)) {
      while (fill(block, channel)) {
        hasher.add(sum(new CRC32(), block) << Integer.SIZE | sum(new CRC32C(), block));
      }
      return hasher.add(channel.position()).hex();
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
  }

  /** Only the last block is short, however the file system divides the reads. */
  private static boolean fill(ByteBuffer block, FileChannel channel) throws IOException {
    block.clear();
    int read = 0;
    while (block.hasRemaining() && read >= 0) {
      read = channel.read(block);
    }
    return block.flip().hasRemaining();
  }

  private static long sum(Checksum checksum, ByteBuffer block) {
    checksum.update(block.duplicate());
    return checksum.getValue();
  }
}
