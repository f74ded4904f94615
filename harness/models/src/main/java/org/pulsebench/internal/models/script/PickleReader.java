package org.pulsebench.internal.models.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads the pickles that {@code torch.jit} writes as inert data. Unlike an unpickler it calls and
 * constructs nothing, so it reads classes that it has never heard of.
 */
final class PickleReader {
  /** A class or function. */
  record Global(String module, String name) {}

  /** A list or a tuple. Like the two below, it is compared by identity: it may hold itself. */
  static final class Items {
    final List<Object> values = new ArrayList<>();
  }

  /** A dictionary's entries whose keys are text. */
  static final class Fields {
    final Map<String, Object> values = new LinkedHashMap<>();
  }

  /** A call that an unpickler would make, and the state that it would give the result. */
  static final class Instance {
    final Global type;
    final List<Object> arguments;
    Map<String, Object> state = Map.of();

    Instance(Global type, Items arguments) {
      this.type = type;
      this.arguments = arguments.values;
    }
  }

  private final ByteBuffer in;
  private final List<Object> stack = new ArrayList<>();
  private final Deque<Integer> marks = new ArrayDeque<>();
  private final Map<Integer, Object> memo = new HashMap<>();

  private PickleReader(byte[] pickle) {
    in = ByteBuffer.wrap(pickle).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The pickled object. A damaged pickle ends in some unchecked exception. */
  static Object read(byte[] pickle) {
    PickleReader reader = new PickleReader(pickle);
    for (int code = reader.unsigned(); code != '.'; code = reader.unsigned()) {
      reader.obey(code);
    }
    return reader.pop();
  }

  private void obey(int code) {
    switch (code) {
      case 0x80 -> unsigned(); // The protocol.
      case '(' -> marks.push(stack.size());
      case 'N' -> stack.add(Optional.empty());
      case 0x88, 0x89 -> stack.add(code == 0x88);
      case 'K' -> stack.add((long) unsigned());
      case 'M' -> stack.add((long) in.getChar());
      case 'J' -> stack.add((long) in.getInt());
      case 0x8a -> stack.add(littleEndian(bytes(unsigned())));
      case 'G' -> stack.add(Double.longBitsToDouble(Long.reverseBytes(in.getLong())));
      case 'X' -> stack.add(new String(bytes(in.getInt()), UTF_8));
      case 'c' -> stack.add(new Global(line(), line()));
      case ')', ']' -> stack.add(new Items());
      case '}' -> stack.add(new Fields());
      case 't' -> stack.add(takeFrom(marks.pop()));
      case 0x85, 0x86, 0x87 -> stack.add(takeFrom(stack.size() - (code - 0x84)));
      case 'a' -> append(takeFrom(stack.size() - 1));
      case 'e' -> append(takeFrom(marks.pop()));
      case 's' -> put(takeFrom(stack.size() - 2));
      case 'u' -> put(takeFrom(marks.pop()));
      case 'q' -> memo.put(unsigned(), top());
      case 'r' -> memo.put(in.getInt(), top());
      case 'h' -> stack.add(remembered(unsigned()));
      case 'j' -> stack.add(remembered(in.getInt()));
      case 'Q' -> stack.add(pop()); // A storage stays the tuple that names it.
      case 'R', 0x81 -> {
        Items arguments = (Items) pop();
        stack.add(new Instance((Global) pop(), arguments));
      }
      case 'b' -> {
        if (pop() instanceof Fields fields && top() instanceof Instance instance) {
          instance.state = fields.values;
        }
      }
      default -> throw new IllegalArgumentException("unknown pickle code " + code);
    }
  }

  private void append(Items items) {
    ((Items) top()).values.addAll(items.values);
  }

  private void put(Items pairs) {
    for (int i = 0; i < pairs.values.size(); i += 2) {
      if (top() instanceof Fields fields && pairs.values.get(i) instanceof String key) {
        fields.values.put(key, pairs.values.get(i + 1));
      }
    }
  }

  private Object remembered(int index) {
    return Optional.ofNullable(memo.get(index)).orElseThrow();
  }

  private Items takeFrom(int depth) {
    List<Object> upper = stack.subList(depth, stack.size());
    Items items = new Items();
    items.values.addAll(upper);
    upper.clear();
    return items;
  }

  private Object top() {
    return stack.get(stack.size() - 1);
  }

  private Object pop() {
    return stack.remove(stack.size() - 1);
  }

  private int unsigned() {
    return Byte.toUnsignedInt(in.get());
  }

  private byte[] bytes(int count) {
    ByteBuffer part = in.slice(in.position(), count);
    byte[] bytes = new byte[count];
    part.get(bytes);
    in.position(in.position() + count);
    return bytes;
  }

  private String line() {
    int end = in.position();
    while (in.get(end) != '\n') {
      end++;
    }
    return new String(bytes(end + 1 - in.position()), UTF_8).strip();
  }

  private static long littleEndian(byte[] bytes) {
    long value = bytes.length > 0 && bytes[bytes.length - 1] < 0 ? -1 : 0;
    for (int i = bytes.length - 1; i >= 0; i--) {
      value = (value << 8) | Byte.toUnsignedInt(bytes[i]);
    }
    return value;
  }
}
