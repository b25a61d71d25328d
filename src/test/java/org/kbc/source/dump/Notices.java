package org.kbc.source.dump;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.kbc.common.Progress;

/** Keeps what the user would be told. */
final class Notices implements Progress {
  final List<String> messages = new CopyOnWriteArrayList<>();
  int messagesBeforeWork = -1;

  @Override
  public synchronized void update(String task, long done, long total) {
    if (messagesBeforeWork < 0) {
      messagesBeforeWork = messages.size();
    }
  }

  @Override
  public void notice(String message) {
    messages.add(message);
  }
}
