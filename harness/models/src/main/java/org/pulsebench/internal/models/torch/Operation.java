package org.pulsebench.internal.models.torch;

import org.pulsebench.internal.models.layers.Layers;

/** Operations of libtorch that DJL binds in part or not at all, each as a TorchScript method. */
enum Operation {
  PRELU("x: Tensor, slope: Tensor", "return torch.prelu(x, torch.flatten(slope))"),

  INSTANCE_NORM(
      "x: Tensor",
      "return torch.layer_norm(x, [torch.size(x, 3)], None, None, " + Layers.EPSILON + ")"),

  /** Doubles the length. */
  TRANSPOSED_CONV(
      "x: Tensor, kernel: Tensor, bias: Tensor",
      """
      taps = torch.size(kernel, 3)
      before = torch.floordiv(torch.sub(taps, 1), 2)
      after = torch.remainder(taps, 2)
      return torch.conv_transpose2d(x, kernel, bias, [1, 2], [0, before], [0, after])
      """),

  /** Keeps the size. Kernels are odd. */
  VIDEO_CONV(
      "x: Tensor, kernel: Tensor, bias: Tensor",
      """
      time = torch.floordiv(torch.size(kernel, 2), 2)
      space = torch.floordiv(torch.size(kernel, 3), 2)
      return torch.conv3d(x, kernel, bias, [1, 1, 1], [time, space, space])
      """),

  POOL_SPACE("x: Tensor", "return torch.max_pool3d(x, [1, 2, 2], [1, 2, 2])"),

  POOL_TIME(
      "x: Tensor", "return torch.max_pool3d(x, [2, 1, 1], [2, 1, 1], [0, 0, 0], [1, 1, 1], True)"),

  /** Updates the weights and moments in one pass, and clears the gradients. */
  ADAM(
      "weights: List[Tensor], gradients: List[Tensor], means: List[Tensor], squares: List[Tensor],"
          + " step: Tensor, rate: float, beta1: float, beta2: float, decay: float",
      """
      steps = torch.mul([step], torch.len(weights))
      torch._fused_adamw_(weights, gradients, means, squares, annotate(List[Tensor], []), steps,
          lr=rate, beta1=beta1, beta2=beta2, weight_decay=decay, eps=1e-8, amsgrad=False,
          maximize=False)
      torch._foreach_zero_(gradients)
      return None
      """);

  private final String parameters;
  private final String body;

  Operation(String parameters, String body) {
    this.parameters = parameters;
    this.body = body;
  }

  /** The source of a module class named {@code Op}. */
  String source() {
    String header =
        """
        class Op(Module):
          __parameters__ = []
          __buffers__ = []
          training : bool
        """;
    return header + "  def forward(self: __torch__.Op, " + parameters + "):\n" + body.indent(4);
  }
}
