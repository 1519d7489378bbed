package org.surgecast.corridor.internal.data;

import java.util.List;

/**
 * The columns that have a meaning, as docs/corridor-files.md lists them. Users' files and saved models hold these
 * names, so none may change.
 */
public final class Columns {
    /** People in a period's first year. */
    public static final String POPULATION = "population";
    /** Never a predictor: estimates of flows are built from it. */
    public static final String NET_MIGRATION = "net_migration";
    /** GDP a head. Other columns whose names start with {@code gdp_pc} grow with it in a projection. */
    public static final String GDP = "gdp_pc_ppp";
    /** Agriculture's share of GDP. */
    public static final String AGRICULTURE = "agri_share";
    /** The World Bank's score of government effectiveness. */
    public static final String EFFECTIVENESS = "wgi_ge";
    /** The World Bank's score of the rule of law. */
    public static final String RULE_OF_LAW = "wgi_rl";
    /** Battle deaths in the period. */
    public static final String BATTLE_DEATHS = "battle_deaths";
    /** The mean temperature, in °C. */
    public static final String TEMPERATURE = "temp_mean";
    /** The mean of daily highs, in °C. */
    public static final String HIGH_TEMPERATURE = "temp_max_mean";
    /** The temperature less its long-run mean, in °C. */
    public static final String TEMPERATURE_ANOMALY = "temp_anomaly";
    /** Precipitation, in mm a year. */
    public static final String PRECIPITATION = "precip_mm";
    /** Precipitation less its long-run mean, in mm a year. */
    public static final String PRECIPITATION_ANOMALY = "precip_anomaly";
    /** The number of droughts in the period. */
    public static final String DROUGHTS = "droughts";
    /** The number of floods in the period. */
    public static final String FLOODS = "floods";
    /** The number of storms in the period. */
    public static final String STORMS = "storms";
    /** The percentage of people who live below 5 m. */
    public static final String BELOW_5_M = "pop_below_5m_pct";
    /** The percentage of people who live at 5 to 10 m. */
    public static final String FROM_5_TO_10_M = "pop_5_to_10m_pct";

    /** Of a pair: the distance in km. */
    public static final String DISTANCE = "distance_km";
    /** Of a pair: the distance to use where the other is unknown. */
    public static final String CENTROID_DISTANCE = "distance_centroid_km";
    /** Of a pair: 1 if they share a border. */
    public static final String CONTIGUOUS = "contiguous";
    /** Of a pair: 1 if they share a language. */
    public static final String COMMON_LANGUAGE = "common_language";
    /** Of a pair: 1 if one was the other's colony. */
    public static final String COLONY = "colony";

    /** Of a pathway: a population that continues the observed one, and is the same in all pathways. */
    public static final String REFERENCE_POPULATION = "population_wpp";
    /** Of a pathway: its own population, of which only the growth is used where there is a reference. */
    public static final String PATHWAY_POPULATION = "population_ssp";
    /** Of a pathway: those who arrive in a period, less those who leave. */
    public static final String PATHWAY_NET_MIGRATION = "net_migration_wpp";

    /** Of a pathway: GDP a head in any prices. Only its growth is used. */
    public static final String PATHWAY_GDP = "gdp_pc_ppp_ssp";
    /** Of a pathway: the temperature anomaly, against the same mean as the observed one. */
    public static final String PATHWAY_TEMPERATURE_ANOMALY = "temp_anomaly_scaled";
    /** Of a pathway: the precipitation anomaly, against the same mean as the observed one. */
    public static final String PATHWAY_PRECIPITATION_ANOMALY = "precip_anomaly_scaled";
    /** Of a pathway: the rise of the sea by that year, in m. Years between are interpolated. */
    public static final String SEA_LEVEL_RISE = "sea_level_rise_m";

    public static final List<String> NEVER_FEATURES = List.of(NET_MIGRATION, BELOW_5_M, FROM_5_TO_10_M);
    public static final List<String> OF_COUNTRIES = List.of(
            GDP,
            AGRICULTURE,
            EFFECTIVENESS,
            RULE_OF_LAW,
            BATTLE_DEATHS,
            TEMPERATURE_ANOMALY,
            PRECIPITATION_ANOMALY,
            DROUGHTS,
            FLOODS,
            STORMS);
    public static final List<String> OF_PAIRS = List.of(DISTANCE, CONTIGUOUS, COMMON_LANGUAGE, COLONY);
    public static final List<String> OF_PATHWAYS = List.of(
            REFERENCE_POPULATION,
            PATHWAY_POPULATION,
            PATHWAY_NET_MIGRATION,
            NET_MIGRATION,
            PATHWAY_GDP,
            PATHWAY_TEMPERATURE_ANOMALY,
            PATHWAY_PRECIPITATION_ANOMALY,
            SEA_LEVEL_RISE);
    public static final List<String> NEVER_NEGATIVE =
            List.of(BATTLE_DEATHS, DROUGHTS, FLOODS, STORMS, BELOW_5_M, FROM_5_TO_10_M, DISTANCE, CENTROID_DISTANCE);

    private Columns() {}

    public static boolean isIncome(String column) {
        return column.startsWith("gdp_pc");
    }
}
