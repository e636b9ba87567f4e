<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Code that EMF and Xtext generate. -->
  <Match>
    <Or>
      <Package name="~org\.phasorplan\.model(\.impl|\.util)?"/>
      <Package name="~org\.phasorplan\.dsl\.(parser|serializer|services|ide\.contentassist).*"/>
      <Class name="~org\.phasorplan\.dsl\..*(AbstractGrid.*|Generated|ConfigurableIssueCodesProvider)"/>
    </Or>
  </Match>
</FindBugsFilter>
