package io.nearmatch.runtime;

import io.nearmatch.core.distance.BitParallel;
import io.nearmatch.core.distance.DiagonalBand;
import io.nearmatch.core.distance.DiagonalTraversal;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.WagnerFischer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** One bean for each algorithm. Routing, the listing, meters and the shared tests pick up whatever is here. */
@Configuration(proxyBeanMethods = false)
public class EngineBeans {
    @Bean
    DistanceEngine wagnerFischer() {
        return new WagnerFischer();
    }

    @Bean
    DistanceEngine diagonal() {
        return DiagonalTraversal.plain();
    }

    @Bean
    DistanceEngine diagonalSkipping() {
        return DiagonalTraversal.skipping();
    }

    @Bean
    DistanceEngine diagonalSkippingChecked() {
        return DiagonalTraversal.skippingChecked();
    }

    @Bean
    DistanceEngine diagonalBand() {
        return new DiagonalBand();
    }

    @Bean
    DistanceEngine bitParallel() {
        return new BitParallel();
    }
}
