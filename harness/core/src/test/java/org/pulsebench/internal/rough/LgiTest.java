package org.pulsebench.internal.rough;

import org.pulsebench.api.RoughMethod;
import org.pulsebench.testing.RoughMethodContract;

class LgiTest extends RoughMethodContract {
  @Override
  protected RoughMethod<?> method() {
    return new Lgi();
  }
}
