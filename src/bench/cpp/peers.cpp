// The native peers of the benchmark, in process and on one thread.
//
//   peers PEER TEXT_FILE PATTERNS_FILE K SECONDS
//
// With SECONDS 0 it prints one answer for each pattern; otherwise the mean nanoseconds for one.
// edlib-pair, edlib-path and wfa2 take the text's lines as the other halves of their pairs. A K of -1 is no bound.
#include <edlib.h>
#include <hs/hs.h>
#include <parasail.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <functional>
#include <iostream>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>
#include <wfa2lib/bindings/cpp/WFAligner.hpp>

namespace {

using Answer = std::vector<long>;
using Peer = std::function<Answer(size_t)>;

std::string contents(const char *path) {
    std::ifstream file(path, std::ios::binary);
    if (!file) {
        throw std::runtime_error(std::string("cannot read ") + path);
    }
    std::ostringstream all;
    all << file.rdbuf();
    return all.str();
}

std::vector<std::string> lines(const std::string &text) {
    std::vector<std::string> result;
    std::istringstream in(text);
    for (std::string line; std::getline(in, line);) {
        result.push_back(line);
    }
    return result;
}

// The best distance, then its exclusive ends. Finding starts would cost edlib more, so it is not asked to.
Answer edlib(const std::string &pattern, const std::string &text, int k, EdlibAlignMode mode) {
    EdlibAlignResult result =
        edlibAlign(pattern.data(), static_cast<int>(pattern.size()), text.data(), static_cast<int>(text.size()),
                   edlibNewAlignConfig(k, mode, EDLIB_TASK_DISTANCE, nullptr, 0));
    Answer answer{result.editDistance};
    for (int i = 0; mode == EDLIB_MODE_HW && i < result.numLocations; i++) {
        answer.push_back(result.endLocations[i] + 1);
    }
    edlibFreeAlignResult(result);
    return answer;
}

// The edits on edlib's path.
Answer edlibPath(const std::string &pattern, const std::string &text, int k) {
    EdlibAlignResult result =
        edlibAlign(pattern.data(), static_cast<int>(pattern.size()), text.data(), static_cast<int>(text.size()),
                   edlibNewAlignConfig(k, EDLIB_MODE_NW, EDLIB_TASK_PATH, nullptr, 0));
    Answer answer{result.alignmentLength -
                  std::count(result.alignment, result.alignment + result.alignmentLength, EDLIB_EDOP_MATCH)};
    edlibFreeAlignResult(result);
    return answer;
}

// The edits on WFA2's path. Its default heuristic may miss the cheapest one, so that is turned off.
// Of its memory models, this is the fastest on these pairs.
Peer wfa2(const std::vector<std::string> &patterns, const std::vector<std::string> &texts) {
    auto aligner = std::make_shared<wfa::WFAlignerEdit>(wfa::WFAligner::Alignment, wfa::WFAligner::MemoryHigh);
    aligner->setHeuristicNone();
    return [aligner, &patterns, &texts](size_t i) {
        aligner->alignEnd2End(patterns[i].data(), static_cast<int>(patterns[i].size()), texts[i].data(),
                              static_cast<int>(texts[i].size()));
        char *steps = nullptr;
        int length = 0;
        aligner->getAlignmentCigar(&steps, &length);
        return Answer{length - std::count(steps, steps + length, 'M')};
    };
}

// The sum of a pattern's distances to all the texts, in tenths, under the table that WeightedRows has too.
// Its striped function misses the cheapest alignment of some of these pairs, so this is its prefix scan.
Peer parasail(const std::vector<std::string> &patterns, const std::vector<std::string> &texts) {
    const std::string letters = "abcdefghijklmnopqrstuvwxyz ";
    const int count = static_cast<int>(letters.size());
    parasail_matrix_t *matrix = parasail_matrix_create(letters.c_str(), 0, -1);
    for (int a = 0; a < count; a++) {
        for (int b = 0; b < count; b++) {
            parasail_matrix_set_value(matrix, a, b, a == b ? 0 : -(5 + (a + b) % 10));
        }
    }
    return [matrix, &patterns, &texts](size_t i) {
        const int gap = 8;
        parasail_profile_t *profile =
            parasail_profile_create_16(patterns[i].data(), static_cast<int>(patterns[i].size()), matrix);
        long sum = 0;
        for (const std::string &text : texts) {
            parasail_result_t *result =
                parasail_nw_scan_profile_16(profile, text.data(), static_cast<int>(text.size()), gap, gap);
            sum -= parasail_result_get_score(result);
            parasail_result_free(result);
        }
        parasail_profile_free(profile);
        return Answer{sum};
    };
}

// Every end within k mismatches. Compiling the patterns is not timed.
Peer hyperscan(const std::vector<std::string> &patterns, const std::string &text, int k) {
    std::vector<hs_database_t *> databases;
    hs_scratch_t *scratch = nullptr;
    for (const std::string &pattern : patterns) {
        hs_expr_ext_t tolerance{};
        tolerance.flags = HS_EXT_FLAG_HAMMING_DISTANCE;
        tolerance.hamming_distance = k;
        const hs_expr_ext_t *tolerances = &tolerance;
        const char *expression = pattern.c_str();
        hs_database_t *database = nullptr;
        hs_compile_error_t *error = nullptr;
        if (hs_compile_ext_multi(&expression, nullptr, nullptr, &tolerances, 1, HS_MODE_BLOCK, nullptr, &database,
                                 &error) != HS_SUCCESS) {
            throw std::runtime_error(error->message);
        }
        hs_alloc_scratch(database, &scratch);
        databases.push_back(database);
    }
    return [databases, scratch, &text](size_t i) {
        Answer ends;
        auto collect = [](unsigned, unsigned long long, unsigned long long end, unsigned, void *into) {
            static_cast<Answer *>(into)->push_back(static_cast<long>(end));
            return 0;
        };
        hs_scan(databases[i], text.data(), static_cast<unsigned>(text.size()), 0, scratch, collect, &ends);
        return ends;
    };
}

// All the patterns in one database, within k edits. Pattern 0 scans the text for all; the others only give their ends.
Peer hyperscanTerms(const std::vector<std::string> &patterns, const std::string &text, int k) {
    hs_expr_ext_t tolerance{};
    tolerance.flags = k > 0 ? HS_EXT_FLAG_EDIT_DISTANCE : 0;
    tolerance.edit_distance = k;
    std::vector<const hs_expr_ext_t *> tolerances(patterns.size(), &tolerance);
    std::vector<const char *> expressions;
    std::vector<unsigned> ids;
    for (const std::string &pattern : patterns) {
        ids.push_back(static_cast<unsigned>(expressions.size()));
        expressions.push_back(pattern.c_str());
    }
    hs_database_t *database = nullptr;
    hs_compile_error_t *error = nullptr;
    if (hs_compile_ext_multi(expressions.data(), nullptr, ids.data(), tolerances.data(),
                             static_cast<unsigned>(ids.size()), HS_MODE_BLOCK, nullptr, &database,
                             &error) != HS_SUCCESS) {
        throw std::runtime_error(error->message);
    }
    hs_scratch_t *scratch = nullptr;
    hs_alloc_scratch(database, &scratch);
    auto found = std::make_shared<std::vector<std::pair<unsigned, long>>>();
    return [database, scratch, found, &text](size_t i) {
        if (i == 0) {
            found->clear();
            auto collect = [](unsigned id, unsigned long long, unsigned long long end, unsigned, void *into) {
                static_cast<std::vector<std::pair<unsigned, long>> *>(into)->emplace_back(id, static_cast<long>(end));
                return 0;
            };
            hs_scan(database, text.data(), static_cast<unsigned>(text.size()), 0, scratch, collect, found.get());
        }
        Answer ends;
        for (const auto &[id, end] : *found) {
            if (id == i) {
                ends.push_back(end);
            }
        }
        return ends;
    };
}

// Whole rounds only, so that every pattern counts alike.
double meanNanos(const Peer &peer, size_t patterns, double seconds) {
    auto start = std::chrono::steady_clock::now();
    std::chrono::duration<double> elapsed{};
    size_t calls = 0;
    do {
        for (size_t i = 0; i < patterns; i++, calls++) {
            peer(i);
        }
        elapsed = std::chrono::steady_clock::now() - start;
    } while (elapsed.count() < seconds);
    return elapsed.count() * 1e9 / static_cast<double>(calls);
}

}  // namespace

int main(int argc, char **argv) {
    if (argc != 6) {
        std::cerr << "usage: peers edlib-search|edlib-pair|edlib-path|wfa2|hyperscan|hyperscan-terms|parasail "
                     "TEXT_FILE PATTERNS_FILE K SECONDS\n";
        return 2;
    }
    const std::string name = argv[1];
    const std::string text = contents(argv[2]);
    const std::vector<std::string> patterns = lines(contents(argv[3]));
    const std::vector<std::string> texts = lines(text);
    const int k = std::stoi(argv[4]);
    const double seconds = std::stod(argv[5]);

    Peer peer;
    if (name == "edlib-search") {
        peer = [&](size_t i) { return edlib(patterns[i], text, k, EDLIB_MODE_HW); };
    } else if (name == "edlib-pair") {
        peer = [&](size_t i) { return edlib(patterns[i], texts[i], k, EDLIB_MODE_NW); };
    } else if (name == "edlib-path") {
        peer = [&](size_t i) { return edlibPath(patterns[i], texts[i], k); };
    } else if (name == "wfa2") {
        peer = wfa2(patterns, texts);
        peer(0);  // It keeps its memory from call to call, and the first one pays for it.
    } else if (name == "parasail") {
        peer = parasail(patterns, texts);
    } else if (name == "hyperscan-terms") {
        peer = hyperscanTerms(patterns, text, k);
    } else {
        peer = hyperscan(patterns, text, k);
    }

    if (seconds > 0) {
        std::cout << std::fixed << meanNanos(peer, name == "hyperscan-terms" ? 1 : patterns.size(), seconds) << '\n';
        return 0;
    }
    for (size_t i = 0; i < patterns.size(); i++) {
        for (long value : peer(i)) {
            std::cout << value << ' ';
        }
        std::cout << '\n';
    }
    return 0;
}
