package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.CatalogApi;
import org.openapitools.client.api.DistanceApi;
import org.openapitools.client.api.LookupApi;
import org.openapitools.client.api.NearDuplicatesApi;
import org.openapitools.client.api.SearchApi;
import org.openapitools.client.api.SemiLocalApi;
import org.openapitools.client.model.Costs;
import org.openapitools.client.model.DistanceBatchRequest;
import org.openapitools.client.model.DistanceRequest;
import org.openapitools.client.model.GapCost;
import org.openapitools.client.model.LookupBatchRequest;
import org.openapitools.client.model.LookupRequest;
import org.openapitools.client.model.NearDuplicatesRequest;
import org.openapitools.client.model.Pair;
import org.openapitools.client.model.RangeQuery;
import org.openapitools.client.model.SearchBatchRequest;
import org.openapitools.client.model.SearchRequest;
import org.openapitools.client.model.SemiLocalRequest;

/** The client is generated from openapi/nearmatch.yaml during the build. */
class GeneratedClientIT {
    @Test
    void itCallsEveryRoute() throws IOException, ApiException {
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
