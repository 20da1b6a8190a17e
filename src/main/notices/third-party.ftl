<#-- The license plugin fills this in from the libraries' POMs, and the result goes into the jar. -->
Third-party notices for Nearmatch

Nearmatch is under the Apache License 2.0, which is in the file LICENSE beside this one.

Data

  The prices of the typo metric (io/nearmatch/core/cost/typo.tsv) were fitted on misspellings collected by the
  codespell contributors (https://github.com/codespell-project/codespell). Their list derives from English Wikipedia's
  lists of common misspellings, and is under CC BY-SA 3.0 (https://creativecommons.org/licenses/by-sa/3.0/). The list
  itself is not included.

Libraries

  These are included unchanged, each as its own jar, with whatever licence and notice files its authors put inside.
  Their source code is at the addresses below. ICU4J's jar has no such file, so its copyright and permission notice
  is in licenses/ICU.txt. The launcher and spring-boot-jarmode-tools are parts of Spring Boot, under its licence.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
  ${library.groupId}:${library.artifactId}:${library.version}<#if library.url??> (${library.url})</#if>
<#list library.licenses as license>
    ${license.name}<#if license.url??>, ${license.url}</#if>
</#list>
</#list>
