package org.surgecast.io.internal.panel;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.surgecast.io.internal.table.Text;

/**
 * UNHCR's own codes of countries. They look like ISO's, and some are ISO's for another country: its AUS is Austria.
 *
 * <p>The pairs are those of R's countrycode 1.7.0. Where ISO has no code, they are what UNHCR's ISO columns hold: XXA
 * for the stateless, UNK for unknown and TIB for Tibetans. Kosovo has its usual XKX.
 */
final class UnhcrCodes {
    private static final Pattern HEADING =
            Pattern.compile("co[oa]( code)?|(?!.*\\b(iso\\d?|m49|names?|regions?)\\b)(?=.*\\bunhcr\\b)"
                    + ".*\\b(codes?|co[oa]|(origin|asylum) unhcr)\\b.*");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})|(?<=UNHCR)(?=\\p{L})");

    /** UNHCR's code, and after an equals sign ISO's if it differs. */
    private static final String CODES = """
            ABW AFG AIA ALB ALG=DZA AND ANG=AGO ANT=ATG ARE=EGY ARG ARM AUL=AUS AUS=AUT AZE BAH=BHR BAR=BRB BDI BEL
            BEN BER=BMU BES BGD BHS BHU=BTN BKF=BFA BLR BOL BOT=BWA BRA BRU=BRN BSN=BIH BUL=BGR BVI=VGB BVT BZE=BLZ
            CAM=KHM CAN CAR=CAF CAY=CYM CHD=TCD CHI=CHN CHL CMR COB=COG COD COI=COM COK COL COS=CRI CUB CUW CVI=CPV
            CYP CZE DEN=DNK DJB=DJI DMA DOM ECU EGU=GNQ ERT=ERI EST ETH FGU=GUF FIJ=FJI FIN FNC=NCL FPO=PYF FRA FRO
            FSM GAB GAM=GMB GAZ=PSE GBR GEO GFR=DEU GHA GIB GLP GNB GRE=GRC GRL GRN=GRD GUA=GTM GUI=GIN GUM GUY
            HAI=HTI HKG HON=HND HRV HUN ICE=ISL ICO=CIV IND INS=IDN IRE=IRL IRN IRQ ISR ITA JAM JOR JPN KAZ KEN KGZ
            KIR KOR KOS=XKX KRN=PRK KUW=KWT LAO LBR LBY LCA LEB=LBN LES=LSO LIE LKA LTU LUX LVA MAC MAD=MDG MAF
            MAR=MTQ MAU=MRT MCD=MKD MCO MDA MDV MEX MHL MLI MLS=MYS MLW=MWI MNE MNG MNP MOR=MAR MOZ MSR MTA=MLT
            MTS=MUS MYA=MMR NAM NEP=NPL NET=NLD NGR=NER NIC NIG=NGA NIU NOR NRU NZL OMN PAK PAN PAR=PRY PER PHI=PHL
            PLW PNG POL POR=PRT PUE=PRI QAT REU ROM=ROU RSA=ZAF RUS RWA SAL=SLV SAU SEN SEY=SYC SGS SIN=SGP SJM SLE
            SMA=SMR SOL=SLB SOM SPA=ESP SPM SRB SRV=VNM SSD STA=XXA STK=KNA STP SUD=SDN SUR SVK SVN SWA=SWZ SWE
            SWI=CHE SXM SYR TAN=TZA TCI=TCA THA TIB TJK TKM TMP=TLS TOG=TGO TON TRT=TTO TUN TUR TUV UAE=ARE UGA
            UKN=UNK UKR URU=URY USA UZB VAN=VUT VAT VCT VEN WES=WSM WSH=ESH YEM ZAM=ZMB ZIM=ZWE
            """;

    private static final Map<String, String> TO_ISO = Pattern.compile("\\s+")
            .splitAsStream(CODES)
            .collect(Collectors.toUnmodifiableMap(
                    entry -> entry.substring(0, 3), entry -> entry.substring(entry.length() - 3)));

    private UnhcrCodes() {}

    /** Whether a heading says that its column holds these codes, as {@code coo} does and {@code coo_iso} does not. */
    static boolean isHeading(String heading) {
        return HEADING.matcher(Text.words(CAMEL_HUMP.matcher(heading).replaceAll(" ")))
                .matches();
    }

    /** The ISO code, which may be the same. Empty for a text that is none of UNHCR's codes, such as DEU. */
    static Optional<String> toIso(String code) {
        return Optional.ofNullable(TO_ISO.get(code.strip().toUpperCase(Locale.ROOT)));
    }
}
