package org.kbc.model.onnx;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import com.google.protobuf.UnknownFieldSet.Field;
import com.google.protobuf.UnsafeByteOperations;

/** A protocol buffer message, written by field number. ONNX Runtime's Java API ships no classes for graphs. */
final class Proto {
  private final UnknownFieldSet.Builder fields = UnknownFieldSet.newBuilder();

  Proto add(int field, long number) {
    fields.mergeField(field, Field.newBuilder().addVarint(number).build());
    return this;
  }

  Proto addFloat(int field, float number) {
    fields.mergeField(field, Field.newBuilder().addFixed32(Float.floatToIntBits(number)).build());
    return this;
  }

  Proto add(int field, String text) {
    return add(field, text.getBytes(UTF_8));
  }

  Proto add(int field, Proto message) {
    return add(field, message.bytes());
  }

  Proto add(int field, byte[] bytes) {
    ByteString shared = UnsafeByteOperations.unsafeWrap(bytes);
    fields.mergeField(field, Field.newBuilder().addLengthDelimited(shared).build());
    return this;
  }

  byte[] bytes() {
    return fields.build().toByteArray();
  }
}
