package org.pulsebench.internal.rough;

import org.pulsebench.api.RoughMethod;
import org.pulsebench.testing.RoughMethodContract;

class GreenTest extends RoughMethodContract {
  @Override
  protected RoughMethod<?> method() {
    return new Green();
  }
}
