server:
  address: 127.0.0.1
  shutdown: graceful
  tomcat:
    # Also the longest silence in the middle of an upload or a download.
    connection-timeout: 10s
    # Longer than the idle time of common proxies, so that they close first.
    keep-alive-timeout: 75s
    max-keep-alive-requests: -1
    max-connections: 2048
    accept-count: 1024
    # BodyDiscard reads unwanted bodies instead, under a time limit.
    max-swallow-size: 0
    # A proxy may have changed the scheme and the host.
    use-relative-redirects: true
    threads:
      max: 200

spring:
  application:
    name: nearmatch
  autoconfigure:
    # ProblemValve answers instead, so that every error is a problem document.
    exclude: org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
  lifecycle:
    # Above the longest timeoutMillis.
    timeout-per-shutdown-phase: 70s
  main:
    banner-mode: off
  mvc:
    formcontent:
      filter:
        enabled: false
    servlet:
      load-on-startup: 1
  servlet:
    multipart:
      enabled: false
    # It would pass UTF-8 off as every body's declared charset.
    encoding:
      enabled: false

management:
  endpoints:
    web:
      exposure:
        include: health, info, prometheus
  endpoint:
    health:
      probes:
        enabled: true
  health:
    diskspace:
      enabled: false
  info:
    java:
      enabled: true

springdoc:
  default-produces-media-type: application/json
  writer-with-order-by-keys: true
  swagger-ui:
    disable-swagger-default-url: true
    display-request-duration: true

logging:
  level:
    # These quote the request line or its headers.
    org.apache.coyote: warn
    org.apache.tomcat.util.http: warn
    org.springframework.web.servlet.PageNotFound: error
    org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver: error
    org.springframework.web.servlet.resource: error
    org.springdoc.core.events: error
