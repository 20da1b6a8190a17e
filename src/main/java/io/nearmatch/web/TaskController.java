package io.nearmatch.web;

import io.nearmatch.api.answers.ClustersAnswers.ClustersResponse;
import io.nearmatch.api.answers.DistanceAnswers.DistanceBatchResponse;
import io.nearmatch.api.answers.DistanceAnswers.DistanceResponse;
import io.nearmatch.api.answers.FitAnswers.FitResponse;
import io.nearmatch.api.answers.LookupAnswers.LookupBatchResponse;
import io.nearmatch.api.answers.LookupAnswers.LookupResponse;
import io.nearmatch.api.answers.MentionsAnswers.MentionsResponse;
import io.nearmatch.api.answers.NearDuplicatesAnswers.NearDuplicatesBatchResponse;
import io.nearmatch.api.answers.NearDuplicatesAnswers.NearDuplicatesResponse;
import io.nearmatch.api.answers.PassagesAnswers.PassagesResponse;
import io.nearmatch.api.answers.SearchAnswers.SearchBatchResponse;
import io.nearmatch.api.answers.SearchAnswers.SearchResponse;
import io.nearmatch.api.answers.SemiLocalAnswers.SemiLocalResponse;
import io.nearmatch.api.answers.TableAnswers.DedupeResponse;
import io.nearmatch.api.answers.TableAnswers.LinkResponse;
import io.nearmatch.runtime.Call;
import io.nearmatch.task.clusters.ClustersTask.ClustersRequest;
import io.nearmatch.task.distance.DistanceTask.DistanceBatchRequest;
import io.nearmatch.task.distance.DistanceTask.DistanceRequest;
import io.nearmatch.task.duplicates.NearDuplicatesTask.NearDuplicatesBatchRequest;
import io.nearmatch.task.duplicates.NearDuplicatesTask.NearDuplicatesRequest;
import io.nearmatch.task.fit.FitTask.FitRequest;
import io.nearmatch.task.link.LinkTask.DedupeRequest;
import io.nearmatch.task.link.LinkTask.LinkRequest;
import io.nearmatch.task.lookup.LookupTask.LookupBatchRequest;
import io.nearmatch.task.lookup.LookupTask.LookupRequest;
import io.nearmatch.task.mentions.MentionsTask.MentionsRequest;
import io.nearmatch.task.passages.PassagesTask.PassagesRequest;
import io.nearmatch.task.search.SearchTask.SearchBatchRequest;
import io.nearmatch.task.search.SearchTask.SearchRequest;
import io.nearmatch.task.semilocal.SemiLocalTask.SemiLocalRequest;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The routes that run a job. A method's name is its operation's id, which generated clients keep. */
@RestController
class TaskController {
    @PostMapping("/v1/distance")
    @Operation(tags = "distance", summary = "The distance between two strings, if it is within a bound")
    DistanceResponse distance(@RequestBody DistanceRequest request, Call call) {
        return call.answer(request);
    }

    @PostMapping("/v1/distance/batch")
    @Operation(tags = "distance", summary = "The distances of many pairs under one metric")
    DistanceBatchResponse distanceBatch(@RequestBody DistanceBatchRequest request, Call call) {
        return call.answer(request);
    }

    @PostMapping("/v1/search")
    @Operation(tags = "search", summary = "The occurrences of a pattern in a text, in DNA or in proteins")
    SearchResponse search(@RequestBody SearchRequest request, Call call) {
        return call.answer(request);
    }

    @PostMapping("/v1/search/batch")
    @Operation(tags = "search", summary = "The occurrences of many patterns in one text")
    SearchBatchResponse searchBatch(@RequestBody SearchBatchRequest request, Call call) {
        return call.answer(request);
    }

    @PostMapping("/v1/lookup")
    @Operation(tags = "lookup", summary = "The entries nearest to a pattern")
    LookupResponse lookup(@RequestBody LookupRequest request, Call call) {
        return call.answer(request);
    }

    @PostMapping("/v1/lookup/batch")
    @Operation(tags = "lookup", summary = "The entries nearest to each of many patterns")
    LookupBatchResponse lookupBatch(@RequestBody LookupBatchRequest request, Call call) {
        return call.answer(request);
    }

    @PostMapping("/v1/clusters")
    @Operation(tags = "clusters", summary = "The groups of a list's entries that are within a bound of each other")
    ClustersResponse clusters(@RequestBody ClustersRequest request, Call call) {
        return call.answer(request);
    }

    @PostMapping("/v1/link")
    @Operation(tags = "tables", summary = "The rows of two tables that describe the same thing")
    LinkResponse link(@RequestBody LinkRequest request, Call call) {
        return call.answer(request);
    }

    @PostMapping("/v1/dedupe")
    @Operation(tags = "tables", summary = "The rows of one table that describe the same thing")
    DedupeResponse dedupe(@RequestBody DedupeRequest request, Call call) {
        return call.answer(request);
    }

    @PostMapping("/v1/mentions")
    @Operation(tags = "mentions", summary = "The places where a list's entries occur in a text")
    MentionsResponse mentions(@RequestBody MentionsRequest request, Call call) {
        return call.answer(request);
    }

    @PostMapping("/v1/near-duplicates")
    @Operation(tags = "near-duplicates", summary = "The passages of a text that are close to a given one")
    NearDuplicatesResponse nearDuplicates(@RequestBody NearDuplicatesRequest request, Call call) {
        return call.answer(request);
    }

    @PostMapping("/v1/near-duplicates/batch")
    @Operation(tags = "near-duplicates", summary = "The passages of a text that are close to each of many")
    NearDuplicatesBatchResponse nearDuplicatesBatch(@RequestBody NearDuplicatesBatchRequest request, Call call) {
        return call.answer(request);
    }

    @PostMapping("/v1/passages")
    @Operation(tags = "passages", summary = "The passages that two texts share, or that one repeats")
    PassagesResponse passages(@RequestBody PassagesRequest request, Call call) {
        return call.answer(request);
    }

    @PostMapping("/v1/semi-local")
    @Operation(
            tags = "semi-local",
            summary = "Alignment scores of substrings, prefixes and suffixes; LCS lengths by default")
    SemiLocalResponse semiLocal(@RequestBody SemiLocalRequest request, Call call) {
        return call.answer(request);
    }

    @PostMapping("/v1/costs/fit")
    @Operation(tags = "costs", summary = "Costs under which the frequent errors of these pairs are cheap")
    FitResponse fitCosts(@RequestBody FitRequest request, Call call) {
        return call.answer(request);
    }
}
