package org.kbc;

import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestWatcher;
import org.opentest4j.TestAbortedException;

/** Prints why each skipped test was skipped. The build registers it for all tests. */
public final class SkipReasons implements TestWatcher, LifecycleMethodExecutionExceptionHandler {
  @Override
  public void testDisabled(ExtensionContext context, Optional<String> reason) {
    report(context, reason.orElse("disabled"));
  }

  @Override
  public void testAborted(ExtensionContext context, Throwable cause) {
    report(context, cause.getMessage());
  }

  @Override
  public void handleBeforeAllMethodExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
    if (thrown instanceof TestAbortedException) {
      report(context, thrown.getMessage());
    }
    throw thrown;
  }

  private static void report(ExtensionContext context, String reason) {
    String method = context.getTestMethod().map(test -> "." + test.getName()).orElse("");
    System.out.println("Skipped " + context.getRequiredTestClass().getSimpleName() + method + ": " + reason);
  }
}
