package org.surgecast.io.internal.panel;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.surgecast.io.internal.table.Text;
import org.surgecast.model.Regions;

/**
 * Tells totals and regions from countries, by name or code.
 *
 * <p>A name must match as a whole, so South Africa, the Central African Republic and Micronesia stay countries.
 */
final class Areas {
    /** What a name stands for. */
    enum Level {
        /** A country, a state, or anything that is not known to be more. */
        PLACE,
        /** People who are in no other row: Other, Unknown, Stateless. */
        REST,
        REGION,
        TOTAL
    }

    private static final String SIDE =
            "((north|south|east|west)(ern)?|(north|south) ?(east|west)(ern)?|central|middle)";
    private static final Pattern TOTAL =
            Pattern.compile("(grand |sub ?)?totals?( .*)?|.* (sub ?)?total|world( wide)?|sum"
                    + "|all( (countries|nationalities|origins|destinations|states|regions"
                    + "|citizenships|countries of \\w+))?"
                    + "|(ins)?gesamt|summe|totale|overall");
    private static final Pattern REST = Pattern.compile(
            "(all )?others?( .*)?|.* (other|oth)|rest of .*|.*\\bunknown\\b.*|various|stateless|unk|ukn|stls|not \\w+");
    private static final Pattern CONTINENT =
            Pattern.compile("africa|asia|europe|oceania|(north|south) america|(the )?americas|antarctica");
    private static final Pattern REGION = Pattern.compile("(?!south africa$)" + SIDE + " (africa|asia|europe|america)"
            + "|africa (eastern and southern|western and central)|(the )?caribbean|melanesia|polynesia"
            + "|(sub saharan africa|latin america|middle east|near east|east asia (and )?pacific|south asia"
            + "|europe (and )?central asia|central europe and|asia (and )?(the )?pacific"
            + "|european union|euro (area|zone)"
            + "|european (economic area|free trade association)|extra eu\\d*|non eu\\d*|eu ?\\d\\d|efta)( .*)?"
            + "|australia and new zealand|arab world|foreign country( and stateless)?|eurozone"
            + "|(high|low|middle|(lower|upper|low|low and) middle) income( countries)?|(.* )?small states"
            + "|\\w+ demographic dividend|(ida|ibrd) (only|total|blend|(and )?ibrd total)|oecd( members| countries)?"
            + "|fragile and conflict.*|(heavily indebted poor|least developed|candidate) countries.*"
            + "|(east and horn of|west and central) africa.*");
    private static final Pattern EUROSTAT_CODE =
            Pattern.compile("(EXT_|N)?(EU|EA|EEA)(\\d\\d?)?(_[A-Z\\d_]+)?|EFTA(_FOR)?"
                    + "|(EUR|AFR|AME|ASI|OCE)(_[A-Z_]+)?|FOR(_STLS)?|CC\\d+_\\w+|[HML]DC(_\\w+)?|WLD|WORLD|OWID_WRL");
    private static final Set<String> WORLD_BANK_CODES =
            setOf("AFE,AFW,ARB,CEB,CSS,EAP,EAR,EAS,ECA,ECS,EMU,EUU,FCS,HIC,HPC,"
                    + "IBD,IBT,IDA,IDB,IDX,INX,LAC,LCN,LDC,LIC,LMC,LMY,LTE,MEA,MIC,MNA,NAC,OED,OSS,"
                    + "PRE,PSS,PST,SAS,SSA,SSF,"
                    + "SST,TEA,TEC,TLA,TMN,TSA,TSS,UMC,WLD");
    private static final Set<String> US_STATES =
            setOf("alabama,alaska,arizona,arkansas,california,colorado,connecticut,"
                    + "delaware,district of columbia,florida,hawaii,idaho,illinois,indiana,iowa,"
                    + "kansas,kentucky,louisiana,"
                    + "maine,maryland,massachusetts,michigan,minnesota,mississippi,missouri,montana,nebraska,nevada,"
                    + "new hampshire,new jersey,new mexico,new york,north carolina,north dakota,ohio,oklahoma,oregon,"
                    + "pennsylvania,rhode island,south carolina,south dakota,tennessee,texas,utah,vermont,virginia,"
                    + "washington,west virginia,wisconsin,wyoming");
    private static final Pattern US_REGION = Pattern.compile("united states( of america)?|usa?|u s( a)?|national"
            + "|(northeast|midwest|south|west)( region)?"
            + "|(new england|(middle|south) atlantic|(east|west) (north|south) central|mountain|pacific)( division)?");
    private static final int LONGEST = 150;

    private Areas() {}

    /** What the name is wherever it stands. Eurostat may write both code and name, as in {@code TOTAL:Total}. */
    static Level levelOf(String name) {
        if (name.length() > LONGEST) {
            return Level.PLACE;
        }
        List<String> codeAndLabel = Text.codeAndLabel(name);
        String code = codeAndLabel.get(0);
        String label = codeAndLabel.get(codeAndLabel.size() - 1);
        String words = code.equals("_T") || code.equals("TOTAL") ? "total" : Text.words(label);
        // The World Bank's "Other small states" is a group of countries that have their own rows.
        if (REST.matcher(words).matches() && !words.equals("other small states")) {
            return Level.REST;
        }
        if (REGION.matcher(words).matches()
                || isContinent(label)
                || EUROSTAT_CODE.matcher(code).matches()) {
            return Level.REGION;
        }
        return TOTAL.matcher(words).matches() ? Level.TOTAL : Level.PLACE;
    }

    /** Such as Other North America. */
    static boolean isRestOfARegion(String name) {
        return name.regionMatches(true, 0, "other ", 0, 6)
                && levelOf(name) == Level.REST
                && levelOf(name.substring(6)) == Level.REGION;
    }

    /** Continents do not overlap. */
    static boolean isContinent(String name) {
        return Text.codeAndLabel(name).stream()
                .anyMatch(part -> CONTINENT.matcher(Text.words(part)).matches());
    }

    /** Other publishers use some of these codes for countries, so the caller must know the publisher. */
    static boolean isWorldBankGroup(String code) {
        return WORLD_BANK_CODES.contains(code);
    }

    static boolean isKnownPlace(String name) {
        return isUsState(name)
                || (!Text.words(name).isEmpty()
                        && Regions.builtIn().regionOf(name).isPresent());
    }

    /** Georgia is not one here, as it is also a country. */
    static boolean isUsState(String name) {
        return US_STATES.contains(Text.fold(name));
    }

    /** Whether, among US states, the name would be their sum or a group of them. */
    static boolean isUsRegion(String name) {
        return US_REGION.matcher(Text.words(name)).matches();
    }

    private static Set<String> setOf(String items) {
        return Set.of(items.split(",", -1));
    }
}
