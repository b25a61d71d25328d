package org.kbc.article;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * The prefixes that mean something before a colon in a title, as English Wikipedia configures them. Each is matched in
 * any letter case; any other colon is part of the title.
 */
public final class Namespaces {
  public static final int MEDIA = -2;
  public static final int ARTICLE = 0;
  public static final int FILE = 6;
  public static final int TEMPLATE = 10;
  public static final int CATEGORY = 14;

  private static final Map<Integer, String> NAMES = names();
  private static final Map<String, Integer> IDS = ids();

  private static final Set<String> THIS_WIKI = Set.of("en", "w");

  private static final Set<String> LANGUAGES = words("""
      aa ab ace ady af ak als alt am ami an ang ann anp ar arc ary arz as ast atj av avk awa ay az azb ba ban bar
      bat-smg bbc bcl bdr be be-tarask be-x-old bew bg bh bi bjn blk bm bn bo bpy br bs btm bug bxr ca cbk-zam cdo ce
      ceb ch cho chr chy ckb co cr crh cs csb cu cv cy cz da dag de dga din diq dk dsb dtp dty dv dz ee el eml eo es et
      eu ext fa fat ff fi fiu-vro fj fo fon fr frp frr fur fy ga gag gan gcr gd gl glk gn gom gor got gpe gsw gu guc gur
      guw gv ha hak haw he hi hif ho hr hsb ht hu hy hyw hz ia iba id ie ig igl ii ik ilo inh io is it iu ja jam jbo jp
      jv ka kaa kab kbd kbp kcg kg kge ki kj kk kl km kn knc ko koi kr krc ks ksh ku kus kv kw ky la lad lb lbe lez lfn
      lg li lij lld lmo ln lo lrc lt ltg lv lzh mad mai map-bms mdf mg mh mhr mi min minnan mk ml mn mni mnw mo mr mrj
      ms mt mus mwl my myv mzn na nah nan nap nb nds nds-nl ne new ng nia nl nn no nov nqo nr nrm nso nup nv ny oc olo
      om or os pa pag pam pap pcd pcm pdc pfl pi pih pl pms pnb pnt ps pt pwn qu rki rm rmy rn ro roa-rup roa-tara rsk
      ru rue rup rw sa sah sat sc scn sco sd se sg sgs sh shi shn si simple sk skr sl sm smn sn so sq sr srn ss st stq
      su sv sw syl szl szy ta tay tcy tdd te tet tg th ti tig tk tl tly tn to tpi tr trv ts tt tum tw ty tyv udm ug uk
      ur uz ve vec vep vi vls vo vro wa war wo wuu xal xh xmf yi yo yue za zea zgh zh zh-classical zh-cn zh-min-nan
      zh-tw zh-yue zu""");

  /** The sister sites, and those of the several hundred other sites that articles commonly link to. */
  private static final Set<String> OTHER_SITES = words("""
      b c commons d f foundation incubator m mediawikiwiki meta metawikimedia metawikipedia mw n nost outreach phab
      phabricator q s species testwiki v voy wikibooks wikidata wikifunctions wikimania wikimedia wikinews wikiquote
      wikisource wikispecies wikitech wikiversity wikivoyage wikt wiktionary wmf oldwikisource
      arxiv bugzilla choralwiki citizendium creativecommons dict dictionary doi ethnologue fandom flickruser foldoc
      gerrit google googlegroups gutenberg hdl iarchive imdbcharacter imdbcompany imdbname imdbtitle imslp iso639-3 issn
      jstor luxo mail mailarchive memoryalpha oeis openlibrary openstreetmap osmwiki pmid rfc scholar scores toolforge
      toollabs tools translatewiki tvtropes viaf wikia wikiasite wikihow wikilivres wikispore wikitravel wookieepedia
      youtube""");

  private Namespaces() { }

  /** The id of the namespace that has this name or alias. */
  public static OptionalInt idOf(String prefix) {
    Integer id = IDS.get(key(prefix));
    return id == null ? OptionalInt.empty() : OptionalInt.of(id);
  }

  /** The canonical name of a namespace; empty for articles and for an unknown id. */
  public static String nameOf(int id) {
    return NAMES.getOrDefault(id, "");
  }

  /** Whether the prefix leads to another language or site. A namespace of the same name comes first. */
  public static boolean isInterwiki(String prefix) {
    String key = key(prefix);
    return LANGUAGES.contains(key) || OTHER_SITES.contains(key);
  }

  /** Whether the prefix leads to Wikipedia in another language. */
  public static boolean isLanguage(String prefix) {
    return LANGUAGES.contains(key(prefix));
  }

  /** Whether the prefix leads back to English Wikipedia, as {@code en} and {@code w} do. */
  public static boolean isThisWiki(String prefix) {
    return THIS_WIKI.contains(key(prefix));
  }

  private static String key(String prefix) {
    return prefix.replace('_', ' ').strip().toLowerCase(Locale.ROOT);
  }

  private static Map<Integer, String> names() {
    Map<Integer, String> names = new HashMap<>(Map.of(MEDIA, "Media", -1, "Special", 1, "Talk"));
    BiConsumer<Integer, String> withTalk = (id, name) -> {
      names.put(id, name);
      names.put(id + 1, name + " talk");
    };
    Map.of(2, "User", 4, "Wikipedia", FILE, "File", 8, "MediaWiki", TEMPLATE, "Template", 12, "Help",
        CATEGORY, "Category").forEach(withTalk);
    Map.of(100, "Portal", 118, "Draft", 126, "MOS", 710, "TimedText", 828, "Module", 1728, "Event").forEach(withTalk);
    return Map.copyOf(names);
  }

  private static Map<String, Integer> ids() {
    Map<String, Integer> ids = new HashMap<>(Map.of(
        "wp", 4, "project", 4, "wt", 5, "project talk", 5, "image", FILE, "image talk", FILE + 1, "tm", TEMPLATE));
    NAMES.forEach((id, name) -> ids.put(key(name), id));
    return Map.copyOf(ids);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+"));
  }
}
