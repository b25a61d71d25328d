"""Lists the links and templates that mwparserfromhell finds in each page of a JSON array read from stdin."""
import json
import sys

import mwparserfromhell


def occurrences(text):
    tree = mwparserfromhell.parse(text)
    return {
        "links": [str(link) for link in tree.filter_wikilinks()],
        "templates": [str(template) for template in tree.filter_templates()],
    }


json.dump([occurrences(text) for text in json.load(sys.stdin.buffer)], sys.stdout)
