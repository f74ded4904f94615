package org.pulsebench.internal.matlab;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.Stream;

/** How a MAT file stores numbers, whatever their class in MATLAB. */
enum MatType {
  INT8(1, 1),
  UINT8(2, 1),
  INT16(3, 2),
  UINT16(4, 2),
  INT32(5, 4),
  UINT32(6, 4),
  SINGLE(7, 4),
  DOUBLE(9, 8),
  INT64(12, 8),
  UINT64(13, 8),
  UTF8(16, 1),
  UTF16(17, 2),
  UTF32(18, 4);

  static final int MATRIX = 14;
  static final int COMPRESSED = 15;

  final int code;
  final int bytes;

  MatType(int code, int bytes) {
    this.code = code;
    this.bytes = bytes;
  }

  static Optional<MatType> of(int code) {
    return Stream.of(values()).filter(type -> type.code == code).findFirst();
  }

  double get(ByteBuffer data, int index) {
    int at = index * bytes;
    return switch (this) {
      case INT8 -> data.get(at);
      case UINT8, UTF8 -> data.get(at) & 0xff;
      case INT16 -> data.getShort(at);
      case UINT16, UTF16 -> data.getChar(at);
      case INT32, UTF32 -> data.getInt(at);
      case UINT32 -> Integer.toUnsignedLong(data.getInt(at));
      case SINGLE -> data.getFloat(at);
      case DOUBLE -> data.getDouble(at);
      case INT64, UINT64 -> (double) data.getLong(at);
    };
  }
}
