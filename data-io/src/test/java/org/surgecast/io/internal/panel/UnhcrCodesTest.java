package org.surgecast.io.internal.panel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnhcrCodesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "coo",
                "CoA",
                "coo_code",
                "Country of origin (UNHCR code)",
                "UNHCR_Country_Code",
                "unhcr_coo",
                "Country of asylum (UNHCR)",
                "OriginUNHCRCode"
            })
    void headingsOfItsOwnCodesAreKnown(String heading) {
        assertThat(UnhcrCodes.isHeading(heading)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "coo_iso",
                "coo_name",
                "coa_id",
                "Country of origin (ISO)",
                "Country of Origin Code",
                "UNHCR region code",
                "UNHCR ISO3 code",
                "Assisted by UNHCR",
                ""
            })
    void otherHeadingsAreNot(String heading) {
        assertThat(UnhcrCodes.isHeading(heading)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "AUS,AUT", "AUL,AUS", "GFR,DEU", "CHI,CHN", "ARE,EGY", "UAE,ARE", "MAR,MTQ", "NIG,NGA", "NGR,NER", "SYR,SYR",
        "ABW,ABW", "zim,ZWE", "STA,XXA"
    })
    void codesBecomeIso(String code, String iso) {
        assertThat(UnhcrCodes.toIso(code)).hasValue(iso);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DEU", "AUT", "Austria", "-", ""})
    void otherTextsHaveNone(String text) {
        assertThat(UnhcrCodes.toIso(text)).isEmpty();
    }
}
