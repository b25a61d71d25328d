<mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/" version="0.11" xml:lang="en">
  <siteinfo><sitename>Mill</sitename><dbname>millwiki</dbname><base>https://mill.example/wiki/Main_Page</base><case>first-letter</case></siteinfo>
  <page>
    <title>Flashlight</title><ns>0</ns><id>1</id>
    <revision><id>101</id><timestamp>2020-01-01T00:00:00Z</timestamp><text>A '''flashlight''' is a portable electric lamp. It consists of a [[bulb]], an [[electric battery]] and a [[switch]] in a case made of [[plastic]]. It is used in a [[tent]].&lt;ref&gt;{{cite book|last=Example|title=Portable lamps|publisher=Example Press|year=1990}}&lt;/ref&gt;&lt;ref&gt;{{cite book|last=Example|title=Lamps at work|publisher=Example Press|year=1990}}&lt;/ref&gt;</text></revision>
  </page>
  <page>
    <title>Light bulb</title><ns>0</ns><id>2</id>
    <revision><id>102</id><timestamp>2020-01-01T00:00:00Z</timestamp><text>A '''light bulb''' is an electric lamp with a wire filament. It is made of [[glass]] and [[tungsten]].&lt;ref&gt;{{cite book|last=Example|title=Glowing wires|publisher=Example Press|year=1990}}&lt;/ref&gt;</text></revision>
  </page>
  <page>
    <title>Electric battery</title><ns>0</ns><id>3</id>
    <revision><id>103</id><timestamp>2020-01-01T00:00:00Z</timestamp><text>An '''electric battery''' is a device that stores energy in cells. Each cell contains an [[electrode]] made of [[zinc]].&lt;ref&gt;{{cite book|last=Example|title=Cells|publisher=Example Press|year=1990}}&lt;/ref&gt;&lt;ref&gt;{{cite book|last=Example|title=More cells|publisher=Example Press|year=1990}}&lt;/ref&gt;&lt;ref&gt;{{cite book|last=Example|title=Dry cells|publisher=Example Press|year=1990}}&lt;/ref&gt;</text></revision>
  </page>
  <page>
    <title>Switch</title><ns>0</ns><id>4</id>
    <revision><id>104</id><timestamp>2020-01-01T00:00:00Z</timestamp><text>'''Switch''' may mean:
* [[Light switch]]
* [[Railway switch]]
{{disambiguation}}</text></revision>
  </page>
  <page>
    <title>Bulb</title><ns>0</ns><id>5</id><redirect title="Light bulb"/>
    <revision><id>105</id><timestamp>2020-01-01T00:00:00Z</timestamp><text>#REDIRECT [[Light bulb]]</text></revision>
  </page>
</mediawiki>
