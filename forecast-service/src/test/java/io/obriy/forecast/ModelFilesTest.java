package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.AR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.testkit.Reply;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ModelFilesTest {

    private static final String MAIN = "!variables !for <names> !do ? !end !shocks e\n!import(parts/equations.model)";
    private static final String EQUATIONS = "!equations\n a = a{-1}/2 + e;\n b = a;";
    private static final String CONTROL = "?control=names=a,b";

    private static Reply put(String path, String... namesAndTexts) {
        var form = new StringBuilder();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            form.append("--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n%s\r\n"
                    .formatted(namesAndTexts[i], namesAndTexts[i + 1]));
        }
        return API.send("PUT", path, "multipart/form-data; boundary=cut", (form + "--cut--\r\n").getBytes(UTF_8));
    }

    @Test
    void severalFilesComeBackAsAZipThatIsTheSameModel() {
        String path = "/api/v1/models/several";
        Reply model = put(path + CONTROL, "main.model", MAIN, "equations.model", EQUATIONS)
                .expect(201);
        assertThat(model.at("/files").toString()).isEqualTo("[\"main.model\",\"equations.model\"]");
        assertThat(model.at("/controls/names").asString()).isEqualTo("a,b");
        assertThat(API.get(path + "/source?file=equations.model").text()).isEqualTo(EQUATIONS);
        API.get(path + "/source?file=other.model").expect(404);

        byte[] zip = API.get(path + "/source").bytes();
        API.send("PUT", path + CONTROL, "application/zip", zip).expect(200);
        API.send("PUT", path + CONTROL, "application/zip", Arrays.copyOf(zip, zip.length / 2))
                .expect(422);
        assertThat(API.send("PUT", path, "application/zip", zip).expect(422).text())
                .contains("control=names=");
    }

    @Test
    void aFaultNamesItsFile() {
        Reply refusal = put("/api/v1/models/bad" + CONTROL, "main.model", MAIN, "equations.model", EQUATIONS + " c;");

        assertThat(refusal.expect(422).faults().get(0).describe()).startsWith("equations.model: line 3, column 9");
    }

    @Test
    void aDynareModelIsDescribedWithWhatItIncludes() {
        String priors = """
                estimated_params; rho, beta_pdf, @{centre}, 0.1; stderr e, inv_gamma_pdf, 1, inf; end;
                shock_groups; all = e, u; end;
                """;
        Reply model = put(
                        "/api/v1/models/including?control=centre=0.75",
                        "priors.mod",
                        priors,
                        "main.mod",
                        AR + "@#include \"priors.mod\"")
                .expect(201);

        assertThat(model.at("/language").asString()).isEqualTo("dynare");
        assertThat(model.at("/priors").toString())
                .contains("\"name\":\"rho\",\"shape\":\"beta\",\"mean\":0.75,\"std\":0.1", "\"name\":\"std_e\"");
        assertThat(model.at("/shockGroups/0/groups/all").toString()).isEqualTo("[\"e\",\"u\"]");
    }

    @Test
    void dynareNeedsOneFileToStartFromAndNoHelper() {
        assertThat(put("/api/v1/models/bad", "a.mod", AR, "b.mod", AR)
                        .expect(422)
                        .text())
                .contains("a.mod, b.mod");
        assertThat(put("/api/v1/models/bad", "a.mod", AR, "a_steadystate.m", "rho = 1;")
                        .expect(422)
                        .text())
                .contains("never run");
    }
}
