package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import client.released.ApiClient;
import client.released.ApiException;
import client.released.api.CatalogApi;
import client.released.api.DistanceApi;
import client.released.api.LookupApi;
import client.released.api.NearDuplicatesApi;
import client.released.api.SearchApi;
import client.released.api.SemiLocalApi;
import client.released.model.Costs;
import client.released.model.DistanceBatchRequest;
import client.released.model.DistanceRequest;
import client.released.model.GapCost;
import client.released.model.LookupBatchRequest;
import client.released.model.LookupRequest;
import client.released.model.NearDuplicatesRequest;
import client.released.model.Pair;
import client.released.model.RangeQuery;
import client.released.model.SearchBatchRequest;
import client.released.model.SearchRequest;
import client.released.model.SemiLocalRequest;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The build generates one client from the release's OpenAPI description, and one from today's. */
class GeneratedClientIT {
    /** Each public method and enum constant of a client, without the client's own package name. */
    private static List<String> members(String client) {
        List<String> members = new ArrayList<>();
        for (JavaClass generated : new ClassFileImporter().importPackages(client + ".api", client + ".model")) {
            Class<?> type = generated.reflect();
            Stream.of(type.getMethods()).map(Method::toGenericString).forEach(members::add);
            Stream.of(type.getFields()).map(Field::toGenericString).forEach(members::add);
        }
        return members.stream().map(member -> member.replace(client + ".", "")).toList();
    }

    @Test
    void aRegeneratedClientKeepsItsClassesAndSetters() {
        List<String> released = members("client.released");
        assertThat(released).contains("public void model.SearchRequest.setMaxDistance(java.math.BigDecimal)");
        // A genome's size needs a long.
        assertThat(released.stream().filter(member -> !member.matches(".*model[.]Corpus\\w*[.](getS|setS|s)ize[(].*")))
                .isSubsetOf(Set.copyOf(members("client.current")));
    }

    @Test
    void todaysClientCallsWhatTheReleaseLacks() throws IOException, client.current.ApiException {
        try (Jar service = new Jar()) {
            var api = new client.current.ApiClient();
            api.updateBaseUri(service.url(""));

            var glossary = new client.current.model.MentionsRequest()
                    .text("Drop\nthe ankor")
                    .dictionary("words")
                    .maxDistance(new BigDecimal(2))
                    .lineNumbers(true);
            assertThat(new client.current.api.MentionsApi(api)
                            .mentions(glossary)
                            .getMatches())
                    .extracting("entry", "line")
                    .contains(tuple("anchor", 2));

            var copies = new client.current.model.NearDuplicatesBatchRequest()
                    .text("Pay the fee. Pay a fee.")
                    .addPatternsItem("Pay the fee");
            assertThat(new client.current.api.NearDuplicatesApi(api)
                            .nearDuplicatesBatch(copies)
                            .getResults()
                            .get(0)
                            .getMatches())
                    .hasSize(2);

            var repeats =
                    new client.current.model.PassagesRequest().corpus("manual").minWords(8);
            assertThat(new client.current.api.PassagesApi(api).passages(repeats).getMatches())
                    .extracting("record", "other.record")
                    .containsExactly(tuple("safety.md", "upkeep/filter.md"));

            var quote = new client.current.model.SearchRequest()
                    .corpus("handbook")
                    .pattern("Switch off ... stove")
                    .gap(new client.current.model.PatternGap().marker("..."));
            assertThat(new client.current.api.SearchApi(api).search(quote).getMatches())
                    .extracting("text")
                    .containsExactly("Switch off the engine and the stove");

            var pair = new client.current.model.DistanceRequest()
                    .text("a")
                    .pattern("a")
                    .maxDistance(BigDecimal.ZERO)
                    .table(true);
            assertThat(new client.current.api.DistanceApi(api).distance(pair).getTable())
                    .containsExactly(Arrays.asList(BigDecimal.ZERO, null), Arrays.asList(null, BigDecimal.ZERO));
        }
    }

    @Test
    void todaysClientJoinsAndClustersLists() throws IOException, client.current.ApiException {
        try (Jar service = new Jar()) {
            var api = new client.current.ApiClient();
            api.updateBaseUri(service.url(""));
            List<String> names = Arrays.asList("thew", null, "the");

            var join = new client.current.model.LookupBatchRequest()
                    .candidates(names)
                    .counts(List.of(40L, 0L, 9_000_000_000L))
                    .rankBy(client.current.model.LookupBatchRequest.RankByEnum.LIKELIHOOD)
                    .patterns(Arrays.asList("thw", null))
                    .skipInvalid(true);
            var results =
                    new client.current.api.LookupApi(api).lookupBatch(join).getResults();
            assertThat(results.get(0).getMatches()).extracting("count").containsExactly(9_000_000_000L, 40L);
            assertThat(results.get(1).getError().getCode()).isEqualTo("invalid-request");

            var copies =
                    new client.current.model.ClustersRequest().candidates(names).minSimilarity(new BigDecimal("0.75"));
            assertThat(new client.current.api.ClustersApi(api)
                            .clusters(copies)
                            .getClusters()
                            .get(0)
                            .getEntries())
                    .extracting("index")
                    .containsExactly(0, 2);

            var fitted = new client.current.api.CostsApi(api)
                    .fitCosts(new client.current.model.FitRequest()
                            .addPairsItem(new client.current.model.ErrorPair()
                                    .text("DOOR")
                                    .pattern("D00R")));
            var misread = new client.current.model.DistanceRequest()
                    .text("O")
                    .pattern("0")
                    .metric(fitted.getMetric())
                    .costs(fitted.getCosts());
            assertThat(new client.current.api.DistanceApi(api).distance(misread).getDistance())
                    .isLessThan(BigDecimal.ONE);
        }
    }

    private static List<client.current.model.TableInputRowsInnerInner> row(String name, BigDecimal number) {
        return Arrays.asList(
                new client.current.model.TableInputRowsInnerInner(name),
                number == null ? null : new client.current.model.TableInputRowsInnerInner(number));
    }

    @Test
    void todaysClientLinksAndDeduplicatesTables() throws IOException, client.current.ApiException {
        try (Jar service = new Jar()) {
            var api = new client.current.ApiClient();
            api.updateBaseUri(service.url(""));
            var tables = new client.current.api.TablesApi(api);
            var firms = new client.current.model.TableInput()
                    .columns(List.of("name", "zip"))
                    .addRowsItem(row("Elm Farm Dairy", null))
                    .addRowsItem(row("Oak Mill Ltd", new BigDecimal(2210)))
                    .addRowsItem(row("Oak Mil Ltd", new BigDecimal(2210)));

            var links = tables.link(new client.current.model.LinkRequest()
                            .left(firms)
                            .right(new client.current.model.TableInput().csv("id,name,zip\n7,ELM FARM DAIRY,3300")))
                    .getLinks();
            assertThat(links).extracting("left", "rightId").containsExactly(tuple(0, "7"));
            assertThat(links.get(0).getSimilarities()).containsEntry("zip", null);

            assertThat(tables.dedupe(new client.current.model.DedupeRequest().table(firms))
                            .getClusters()
                            .get(0)
                            .getRows())
                    .containsExactly(1, 2);
        }
    }

    @Test
    void theReleasedClientCallsEveryRoute() throws IOException, ApiException {
        try (Jar service = new Jar()) {
            ApiClient client = new ApiClient();
            client.updateBaseUri(service.url(""));

            assertThat(new CatalogApi(client).algorithms().getAlgorithms())
                    .extracting("name")
                    .contains("myers");
            assertThat(new CatalogApi(client).corpora().getCorpora())
                    .extracting("name")
                    .contains("handbook");

            DistanceApi distance = new DistanceApi(client);
            Costs costs = new Costs().addDeletionsItem(new GapCost()._char("-").cost(new BigDecimal("0.2")));
            assertThat(distance.distance(new DistanceRequest()
                                    .text("e-mail")
                                    .pattern("email")
                                    .costs(costs))
                            .getDistance())
                    .isEqualByComparingTo("0.2");
            assertThat(distance.distanceBatch(new DistanceBatchRequest()
                                    .addPairsItem(new Pair().text("a").pattern("xyz"))
                                    .maxDistance(BigDecimal.ONE))
                            .getResults()
                            .get(0)
                            .getDistance())
                    .isNull();

            SearchApi search = new SearchApi(client);
            assertThat(search.search(new SearchRequest()
                                    .corpus("handbook")
                                    .pattern("PONTON")
                                    .addIgnoreItem(SearchRequest.IgnoreEnum.CASE)
                                    .maxErrorRate(new BigDecimal("0.2")))
                            .getMatches())
                    .extracting("text")
                    .containsExactly("pontoo");
            assertThat(search.searchBatch(new SearchBatchRequest().text("abab").addPatternsItem("ab"))
                            .getResults()
                            .get(0)
                            .getMatches())
                    .hasSize(2);

            LookupApi lookup = new LookupApi(client);
            assertThat(lookup.lookup(new LookupRequest()
                                    .corpus("words")
                                    .pattern("wierd")
                                    .metric("typo"))
                            .getMatches()
                            .get(0)
                            .getText())
                    .isEqualTo("weird");
            assertThat(lookup.lookupBatch(new LookupBatchRequest()
                                    .candidates(List.of("cat", "dog"))
                                    .addPatternsItem("dig"))
                            .getResults()
                            .get(0)
                            .getMatches()
                            .get(0)
                            .getIndex())
                    .isEqualTo(1);

            assertThat(new NearDuplicatesApi(client)
                            .nearDuplicates(new NearDuplicatesRequest()
                                    .text("Pay the fee. Pay a fee.")
                                    .pattern("Pay the fee"))
                            .getMatches())
                    .hasSize(2);
            assertThat(new SemiLocalApi(client)
                            .semiLocal(new SemiLocalRequest()
                                    .text("abcd")
                                    .pattern("bd")
                                    .addQueriesItem(new RangeQuery().text(List.of(0, 2))))
                            .getScores())
                    .containsExactly(BigDecimal.ONE);

            assertThatThrownBy(() -> search.search(new SearchRequest().pattern("a")))
                    .isInstanceOfSatisfying(
                            ApiException.class,
                            refused -> assertThat(refused.getResponseBody()).contains("invalid-request"));
        }
    }
}
