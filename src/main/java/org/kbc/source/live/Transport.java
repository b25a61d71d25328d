package org.kbc.source.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import java.nio.charset.Charset;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.net.ssl.SSLPeerUnverifiedException;
import okhttp3.Call;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.ResponseBody;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Limits;
import org.kbc.common.KbcException;

/** Sends one request when its turn comes, and reads the reply. It follows no redirect. */
final class Transport implements AutoCloseable {
  private static final int TURNS_ALLOWED_FOR = 10;
  private static final int LONGEST_DETAIL = 120;

  private final OkHttpClient client;
  private final String userAgent;
  private final Pacer pacer;
  /** A thread that is blocked on a socket ignores interrupts, so callers wait on one of these instead. */
  private final ExecutorService sockets = Executors.newCachedThreadPool(work -> {
    Thread thread = new Thread(work, "kbc-http");
    thread.setDaemon(true);
    return thread;
  });

  /**
   * A reply. Only that of status 200 has its body read.
   *
   * @param location null where it names none
   * @param took from the request to the start of the reply, which is the server's share of the time
   */
  record Reply(HttpUrl url, int status, @Nullable HttpUrl location, String body, Duration took,
      Optional<Duration> retryAfter) { }

  Transport(OkHttpClient.Builder builder, String userAgent, Pacer pacer, Duration delay, Patience patience) {
    this.userAgent = userAgent;
    this.pacer = pacer;
    this.client = builder
        .followRedirects(false)
        .connectTimeout(patience.silence())
        .readTimeout(patience.silence())
        .writeTimeout(patience.silence())
        // A call includes the wait for turns that other processes take first.
        .callTimeout(patience.wholeReply().plusMillis(delay.toMillis() * TURNS_ALLOWED_FOR))
        .addNetworkInterceptor(this::inTurn)
        .build();
  }

  /** Gets the URL. If the server says that it is busy but not for how long, later requests wait {@code ifBusy}. */
  Reply get(HttpUrl url, Duration ifBusy) throws FetchException, InterruptedException {
    pacer.awaitTurn();
    Call call = client.newCall(
        new Request.Builder().url(url).header("User-Agent", userAgent).tag(Duration.class, ifBusy).build());
    Future<Reply> reply = sockets.submit(() -> execute(call));
    try {
      return reply.get();
    } catch (InterruptedException e) {
      call.cancel();
      reply.cancel(true);
      throw e;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof FetchException fault) {
        throw fault;
      }
      if (e.getCause() instanceof KbcException fault) {
        throw fault;
      }
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    client.dispatcher().cancelAll();
    sockets.shutdownNow();
    client.connectionPool().evictAll();
  }

  /**
   * The turn is taken here, on an open connection, so that the time to connect cannot shorten a gap, and so that a
   * request that OkHttp repeats by itself is spaced too.
   */
  private Response inTurn(Interceptor.Chain chain) throws IOException {
    try {
      pacer.takeTurn();
    } catch (InterruptedException e) {
      throw new InterruptedIOException("cancelled");
    }
    Response response = chain.proceed(chain.request());
    if (response.code() != 429 && response.code() != 503) {
      return response;
    }
    Duration ifBusy = Objects.requireNonNull(chain.request().tag(Duration.class));
    pacer.pause(RetryAfter.of(response.headers(), Instant.now()).orElse(ifBusy));
    // OkHttp would act on the header as well, with a retry that nobody counts.
    return response.newBuilder().removeHeader(RetryAfter.HEADER).build();
  }

  private static Reply execute(Call call) throws FetchException {
    HttpUrl url = call.request().url();
    try (Response response = call.execute()) {
      String location = response.isRedirect() ? response.header("Location") : null;
      return new Reply(url, response.code(), location == null ? null : url.resolve(location),
          response.code() == 200 ? text(response.body()) : "",
          Duration.ofMillis(response.receivedResponseAtMillis() - response.sentRequestAtMillis()),
          RetryAfter.of(response.headers(), Instant.now()));
    } catch (IOException e) {
      throw explain(e);
    }
  }

  /** OkHttp asks for gzip and inflates it as it is read, so the limit holds after decompression. */
  private static String text(ResponseBody body) throws IOException, FetchException {
    if (body.source().request(Limits.MAX_PAGE_BYTES + 1L)) {
      throw new FetchException(FetchException.Verdict.TOO_LARGE,
          "sent a page larger than the limit of " + (Limits.MAX_PAGE_BYTES >> 20) + " MB");
    }
    MediaType type = body.contentType();
    Charset declared = type == null ? null : type.charset();
    return body.source().readString(declared == null ? UTF_8 : declared);
  }

  private static FetchException explain(IOException e) {
    if (e instanceof SSLPeerUnverifiedException || e.getCause() instanceof CertificateException) {
      return FetchException.lasting("has a certificate that Java does not trust");
    }
    if (e instanceof UnknownHostException || e instanceof ConnectException) {
      return FetchException.passing("cannot be reached: check the address and the network");
    }
    if (e instanceof InterruptedIOException) {
      return FetchException.passing("timed out");
    }
    if (e instanceof EOFException || e instanceof ProtocolException || e.getCause() instanceof EOFException) {
      return FetchException.passing("sent a reply that was cut short or garbled");
    }
    String detail = String.valueOf(e.getMessage()).replaceAll("[^ -~]", "?");
    return FetchException.passing(
        "broke off: " + detail.substring(0, Math.min(detail.length(), LONGEST_DETAIL)));
  }
}
