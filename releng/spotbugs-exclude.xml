<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Code that EMF and Xtext generate. -->
  <Match>
    <Or>
      <Package name="~org\.phasorplan\.model(\.impl|\.util|\.provider)?"/>
      <Package name="~org\.phasorplan\.dsl\.(parser|serializer|services|ide\.contentassist).*"/>
      <Class name="~org\.phasorplan\.dsl\..*(AbstractGrid.*|Generated|ConfigurableIssueCodesProvider)"/>
    </Or>
  </Match>
  <!-- SpotBugs reads @NonNullByDefault but not the type annotation @Nullable. The compiler checks these. -->
  <Match>
    <Bug pattern="NP_NONNULL_FIELD_NOT_INITIALIZED_IN_CONSTRUCTOR,NP_NONNULL_RETURN_VIOLATION,NP_STORE_INTO_NONNULL_FIELD,RCN_REDUNDANT_NULLCHECK_OF_NONNULL_VALUE"/>
  </Match>
  <!-- Widgets, model elements and injected services are shared on purpose, and cannot be copied. -->
  <Match>
    <Package name="~org\.phasorplan\.(ui.*|model\.mapping|dsl\.(scoping|validation|ide))"/>
    <Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2"/>
  </Match>
</FindBugsFilter>
