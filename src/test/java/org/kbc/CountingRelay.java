package org.kbc;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.kbc.source.live.MockWiki;

/** Stands before a wiki on loopback, so that the requests to it can be counted. */
public final class CountingRelay {
  private CountingRelay() { }

  public static MockWiki before(String url) {
    OkHttpClient client = new OkHttpClient.Builder().followRedirects(false).readTimeout(Duration.ofMinutes(1)).build();
    return new MockWiki().otherwise(asked -> {
      HttpUrl target = asked.newBuilder().port(HttpUrl.get(url).port()).host(HttpUrl.get(url).host()).build();
      try (Response response = client.newCall(new Request.Builder().url(target).build()).execute()) {
        return MockWiki.status(response.code()).body(response.body().string());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    });
  }
}
