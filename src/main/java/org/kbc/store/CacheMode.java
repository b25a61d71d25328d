package org.kbc.store;

/** When the cache is believed. */
public enum CacheMode {
  /** Whenever it has an answer. */
  NORMAL,
  /** Always, even about a page that was missing long ago. No request is sent. */
  OFFLINE,
  /** Only about what this run has fetched or analysed. */
  REFRESH
}
