"""Prints the CPU seconds that BeautifulSoup with lxml takes to parse the gzipped pages named as arguments."""
import gzip
import sys
import time

from bs4 import BeautifulSoup

pages = []
for name in sys.argv[1:]:
    with gzip.open(name, "rt", encoding="utf-8") as file:
        pages.append(file.read())

BeautifulSoup(pages[0], "lxml")
start = time.process_time()
for page in pages:
    BeautifulSoup(page, "lxml")
print(time.process_time() - start)
