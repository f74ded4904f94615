package org.pulsebench.internal.models.onnx;

import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.OperatorSetIdProto;
import ai.onnx.proto.OnnxMl.StringStringEntryProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorShapeProto;
import ai.onnx.proto.OnnxMl.TensorShapeProto.Dimension;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.features.RegionMap;
import org.pulsebench.internal.models.layers.Architecture;
import org.pulsebench.internal.models.layers.Weights;
import org.pulsebench.internal.models.prediction.ModelMetadata;
import org.pulsebench.internal.models.prediction.PulseOutput;

/** Writes a network as an ONNX file that follows the contract of {@link ModelFile}. */
public final class OnnxExport {
  private static final int IR_VERSION = 8;
  private static final int OPERATOR_SET = 17;
  private static final String INPUT = "input";
  private static final String OUTPUT = "pulse";
  private static final Dimension BATCH = free("batch");
  private static final Dimension TIME = free("time");

  private OnnxExport() {}

  /** The same arguments give the same bytes. */
  public static void write(
      Path file,
      Architecture architecture,
      Preprocessing preprocessing,
      Weights weights,
      Map<String, String> metadata) {
    Graph graph = new Graph();
    OnnxLayers layers = new OnnxLayers(graph, weights);
    OnnxLayers.Value pulse = architecture.pulse(layers, input(graph, preprocessing));
    graph.node("Squeeze", List.of(pulse.name(), graph.longs(1, 2)));
    graph.proto().getNodeBuilder(graph.proto().getNodeCount() - 1).setOutput(0, OUTPUT);
    graph.proto().addOutput(tensor(OUTPUT, BATCH, TIME));

    SortedMap<String, String> entries =
        ModelMetadata.describing(metadata, preprocessing, PulseOutput.PULSE, layers.parameters());
    ModelProto.Builder model =
        ModelProto.newBuilder()
            .setIrVersion(IR_VERSION)
            .setProducerName("PulseBench")
            .addOpsetImport(OperatorSetIdProto.newBuilder().setVersion(OPERATOR_SET))
            .setGraph(graph.proto());
    entries.forEach(
        (key, value) ->
            model.addMetadataProps(
                StringStringEntryProto.newBuilder().setKey(key).setValue(value)));
    AtomicFile.write(file, model.build()::writeTo);
  }

  private static OnnxLayers.Value input(Graph graph, Preprocessing preprocessing) {
    if (preprocessing.pixels() != null) {
      int side = preprocessing.pixels().size();
      graph.proto().addInput(tensor(INPUT, BATCH, fixed(3), TIME, fixed(side), fixed(side)));
      return new OnnxLayers.Value(INPUT, 3, side);
    }
    RegionMap map = preprocessing.map();
    if (map == null) {
      graph.proto().addInput(tensor(INPUT, BATCH, fixed(1), TIME));
      return new OnnxLayers.Value(graph.node("Unsqueeze", List.of(INPUT, graph.longs(2))), 1, 1);
    }
    Dimension rows = map.rows() == 0 ? free("regions") : fixed(map.rows());
    graph.proto().addInput(tensor(INPUT, BATCH, fixed(3), rows, TIME));
    return new OnnxLayers.Value(INPUT, 3, map.rows());
  }

  private static ValueInfoProto tensor(String name, Dimension... axes) {
    ValueInfoProto.Builder info = ValueInfoProto.newBuilder().setName(name);
    info.getTypeBuilder()
        .getTensorTypeBuilder()
        .setElemType(TensorProto.DataType.FLOAT_VALUE)
        .setShape(TensorShapeProto.newBuilder().addAllDim(List.of(axes)));
    return info.build();
  }

  private static Dimension free(String name) {
    return Dimension.newBuilder().setDimParam(name).build();
  }

  private static Dimension fixed(int size) {
    return Dimension.newBuilder().setDimValue(size).build();
  }
}
