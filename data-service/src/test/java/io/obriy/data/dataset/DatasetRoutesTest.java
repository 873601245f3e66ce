package io.obriy.data.dataset;

import static io.obriy.data.RunningService.API;
import static io.obriy.data.RunningService.freshName;
import static io.obriy.data.RunningService.upload;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DatasetRoutesTest {

    private final String name = freshName();
    private final String path = "/api/v1/datasets/" + name;

    @Test
    void aPartialVintageKeepsWhatItDoesNotMention() {
        Reply first = upload(name, "releasedAt=2024-01-10&source=first", "p,a,b\n2020,1,5\n2021,2,6")
                .expect(201);
        Reply second = upload(name, "releasedAt=2024-02-10T12:00:00Z", "p,a\n2020,\n2021,2.5\n2022,3")
                .expect(201);
        assertThat(first.at("/releasedAt").asString()).isEqualTo("2024-01-10T00:00:00Z");
        assertThat(first.at("/series/1/name").asString()).isEqualTo("b");

        assertThat(read("").values("a")).containsExactly(1, 2.5, 3);
        assertThat(read("").values("b")).containsExactly(5, 6);
        assertThat(read("asOf=2024-02-10").values("a")).containsExactly(1, 2.5, 3);
        assertThat(read("asOf=2024-02-10T11:59:59Z").values("a")).containsExactly(1, 2);
        assertThat(read("asOf=2024-01-09").databank().isEmpty()).isTrue();
        assertThat(read("").at("/vintages").findValues("id")).containsExactly(first.at("/id"), second.at("/id"));
        assertThat(read("names=b").at("/vintages").findValues("id")).containsExactly(first.at("/id"));
        assertThat(read("names=a&from=2021&to=2021&format=csv").text())
                .contains("2021,2.5")
                .doesNotContain("2022");

        assertThat(API.get(path + "/series?names=bb").expect(422).text()).contains("Did you mean 'b'?");
        assertThat(API.get(second.header("Location")).expect(200).values("a")).containsExactly(2.5, 3);
        assertThat(API.get(first.header("Location")).at("/source").asString()).isEqualTo("first");
        assertThat(API.get(path + "/vintages?size=1").at("/items/0/id")).isEqualTo(second.at("/id"));
        assertThat(API.get("/api/v1/datasets?size=100").at("/items").findValuesAsString("name"))
                .contains(name);
    }

    @Test
    void anUploadThatChangesNothingIs200YetOutlastsALateArrival() {
        Reply january = upload(name, "releasedAt=2024-01-01", "p,a\n2020,1").expect(201);
        assertThat(upload(name, "releasedAt=2024-01-01", "p,a\n2020,1")
                        .expect(200)
                        .at("/id"))
                .isEqualTo(january.at("/id"));
        assertThat(upload(name, "releasedAt=2024-03-01", "p,a\n2020,1.0")
                        .expect(200)
                        .at("/id"))
                .isEqualTo(january.at("/id"));
        assertThat(count("")).isEqualTo(1);
        assertThat(count("all=true")).isEqualTo(2);

        assertThat(upload(name, "releasedAt=2024-02-01", "p,a\n2020,2")
                        .expect(201)
                        .at("/warnings/0")
                        .asString())
                .contains("released later");
        assertThat(read("asOf=2024-02-15").values("a")).containsExactly(2);
        assertThat(read("").values("a")).containsExactly(1);
        assertThat(count("")).isEqualTo(3);
    }

    @Test
    void aReadCanBeRepeatedAfterABackDatedUpload() {
        upload(name, "releasedAt=2024-01-01", "p,a\n2020,1").expect(201);
        Reply then = read("asOf=2024-06-01");
        upload(name, "releasedAt=2024-02-01", "p,a\n2020,2").expect(201);
        assertThat(read("asOf=2024-06-01").values("a")).containsExactly(2);
        assertThat(read("asOf=2024-06-01&storedBy=" + then.at("/storedBy").asString())
                        .json())
                .isEqualTo(then.json());
    }

    @Test
    void aFutureVintageWaitsForItsRelease() {
        assertThat(upload(name, "releasedAt=2199-01-01", "p,a\n2020,1")
                        .expect(201)
                        .at("/warnings/0")
                        .asString())
                .contains("future");
        assertThat(read("").databank().isEmpty()).isTrue();
        assertThat(read("asOf=2199-01-01").values("a")).containsExactly(1);
    }

    @Test
    void aChangeOfFrequencyIsAWarningAndLosesNothing() {
        upload(name, "releasedAt=2024-01-01", "p,a\n2020-Q1,1\n2020-Q2,2").expect(201);
        assertThat(upload(name, "releasedAt=2024-02-01", "p,a\n2020-01,7")
                        .expect(201)
                        .at("/warnings/0")
                        .asString())
                .contains("'a' was quarterly and is monthly");
        assertThat(read("").databank().get("a")).isEqualTo(Series.of("a", Period.month(2020, 1), 7));
        assertThat(read("asOf=2024-01-31").values("a")).containsExactly(1, 2);
        assertThat(read("frequency=quarterly").values("a")).containsExactly(1, 2);
        upload(name, "", "p,a\n2020-Q2,2").expect(201);
        assertThat(read("").values("a")).containsExactly(1, 2);
    }

    @Test
    void aReplacementWithdrawsTheRestFromThenOn() {
        upload(name, "releasedAt=2024-01-01", "p,a,b\n2020,1,5\n2021,2,6").expect(201);
        upload(name, "releasedAt=2024-02-01&replace=true", "p,a\n2021,2").expect(201);
        upload(name, "replace=true", "p,a\n2021,2").expect(200);
        assertThat(read("").databank()).isEqualTo(Databank.of(Series.of("a", Period.year(2021), 2)));
        assertThat(read("asOf=2024-01-31").values("b")).containsExactly(5, 6);
    }

    @Test
    void aDryRunAndARefusalStoreNothing() {
        assertThat(upload(name, "dryRun=true", "p,a\n2020,1").expect(200).values("a"))
                .containsExactly(1);
        assertThat(upload(name, "", "p,a\n2020,1\n2021,one").expect(422).faults())
                .extracting(Fault::line, Fault::column)
                .containsExactly(tuple(3, 2));
        for (String query : List.of(
                "releasedAt=soon", "releasedAt=%2B999999-01-01T00:00:00Z", "names=a", "source=%00", "dryRun=perhaps")) {
            upload(name, query, "p,a\n2020,1").expect(422);
        }
        upload(API.as("contributor"), name, "", "p,a\n2020,1".getBytes(StandardCharsets.UTF_8))
                .expect(403);
        API.get(path + "/series").expect(404);
        API.get(path + "/vintages").expect(404);
    }

    @Test
    void takesMultipartAndRepeatsAnIdempotentReply() {
        byte[] file = "p,a\n2020,1".getBytes(StandardCharsets.UTF_16);
        Api keyed = API.header("Idempotency-Key", name);
        Reply first = keyed.multipart("POST", path + "/vintages", "a.csv", file).expect(201);
        assertThat(keyed.multipart("POST", path + "/vintages", "a.csv", file)
                        .expect(201)
                        .json())
                .isEqualTo(first.json());
        assertThat(count("all=true")).isEqualTo(1);
    }

    @Test
    void concurrentUploadsEachCountOnce() throws Exception {
        List<Callable<Integer>> uploads = IntStream.range(0, 24)
                .<Callable<Integer>>mapToObj(i -> () ->
                        upload(name, "", "p,a\n" + (2000 + i / 4) + "," + i / 4).status())
                .toList();
        ExecutorService clients = Executors.newFixedThreadPool(uploads.size());
        List<Integer> statuses = new ArrayList<>();
        try {
            for (Future<Integer> status : clients.invokeAll(uploads)) {
                statuses.add(status.get());
            }
        } finally {
            clients.shutdown();
        }
        assertThat(statuses)
                .containsOnly(200, 201)
                .filteredOn(status -> status == 201)
                .hasSize(6);
        assertThat(read("").values("a")).containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    void refusesSeriesThatWouldSpanTooMuchOnceJoined() {
        String header = IntStream.range(0, 200).mapToObj(i -> ",s" + i).collect(Collectors.joining("", "p", "\n"));
        upload(name, "", header + "1500-01-01" + ",1".repeat(200)).expect(201);
        assertThat(upload(name, "", header + "2200-01-01" + ",1".repeat(200))
                        .expect(422)
                        .text())
                .contains("would span");
    }

    private Reply read(String query) {
        return API.as("reader").get(path + "/series?" + query).expect(200);
    }

    private int count(String query) {
        return API.get(path + "/vintages?" + query).expect(200).at("/total").asInt();
    }
}
