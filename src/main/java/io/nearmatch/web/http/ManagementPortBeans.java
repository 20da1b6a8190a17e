package io.nearmatch.web.http;

import org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextType;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;

/** A separate management port has a web server of its own, which uploads must not stall either. */
@ManagementContextConfiguration(value = ManagementContextType.CHILD, proxyBeanMethods = false)
class ManagementPortBeans {
    /** The main context scans this class too, and has no need of it. */
    @Bean
    @ConditionalOnMissingBean(value = TomcatSetup.class, search = SearchStrategy.CURRENT)
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> managementTomcatSetup(TomcatSetup setup) {
        return setup;
    }
}
