package org.kbc.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderedParallelTest {
  private final List<Integer> results = new ArrayList<>();

  @Test
  void keepsOrderThoughALaterItemFinishesFirst() {
    CountDownLatch secondDone = new CountDownLatch(1);
    OrderedParallel.<Integer, Integer>map(List.of(0, 1).iterator(), 2, item -> {
      if (item == 1) {
        secondDone.countDown();
        return item;
      }
      try {
        return secondDone.await(30, TimeUnit.SECONDS) ? item : -1;
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }, results::add);
    assertThat(results).containsExactly(0, 1);
  }

  @Test
  void readsOnlyALittleAheadOfTheSink() {
    AtomicInteger read = new AtomicInteger();
    Iterator<Integer> items = Stream.generate(read::getAndIncrement).limit(500).iterator();
    OrderedParallel.<Integer, Integer>map(items, 3, item -> item, item -> results.add(read.get() - item));
    assertThat(results).hasSize(500).allMatch(ahead -> ahead <= 13);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void deliversEarlierResultsBeforeAFaultOfTheWorkOrTheInput(int threads) {
    Function<Integer, Integer> failAtThree = item -> {
      if (item == 3) {
        throw new KbcException("three");
      }
      return item;
    };
    assertThatThrownBy(() -> OrderedParallel.map(IntStream.range(0, 9).iterator(), threads, failAtThree, results::add))
        .hasMessage("three");
    Iterator<Integer> failing = IntStream.range(0, 9).boxed().map(failAtThree).iterator();
    assertThatThrownBy(() -> OrderedParallel.<Integer, Integer>map(failing, threads, item -> item, results::add))
        .hasMessage("three");
    assertThat(results).containsExactly(0, 1, 2, 0, 1, 2);
  }

  @Test
  void stopsWhenInterrupted() {
    assertThatThrownBy(() -> OrderedParallel.<Integer, Integer>map(
        Stream.generate(() -> 1).iterator(), 2, item -> item, item -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
