package org.pulsebench.internal.rough;

import org.pulsebench.api.RoughMethod;
import org.pulsebench.testing.RoughMethodContract;

class PbvTest extends RoughMethodContract {
  @Override
  protected RoughMethod<?> method() {
    return new Pbv();
  }
}
