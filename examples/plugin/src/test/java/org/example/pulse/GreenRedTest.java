package org.example.pulse;

import org.pulsebench.api.RoughMethod;
import org.pulsebench.testing.RoughMethodContract;

class GreenRedTest extends RoughMethodContract {
  @Override
  protected RoughMethod<?> method() {
    return new GreenRed();
  }
}
