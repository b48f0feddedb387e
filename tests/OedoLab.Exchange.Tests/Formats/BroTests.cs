using static OedoLab.Exchange.Tests.ModelTest;

namespace OedoLab.Exchange.Tests.Formats;

public sealed class BroTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Strains_become_settlements_of_the_given_height(bool withDummies)
    {
        var record = Read(Document(withDummies), new() { Specimen = new() { HeightMm = 25, ParticleDensityMgPerM3 = 2.7 } });

        AssertIsModel(record, hasZeros: !withDummies);
        Assert.Equal(("BHR1", 2.59m, 63.5), (record.Identity.Borehole, record.Identity.SpecimenDepthM, record.Specimen.DiameterMm));
        Assert.Equal((2.7 * 1.5 / 1.62) - 1, record.Specimen.InitialVoidRatio!.Value, 1e-9); // e = ρs (1 + w)/ρ − 1
    }

    [Fact]
    public void Without_a_height_the_registers_ring_is_taken_and_a_note_says_so()
    {
        var record = Read(Document(false));

        Assert.True(record.Specimen is { HeightMm: 20, HeightIsNominal: false });
        Assert.Contains(record.Findings, finding => finding is { Code: "height-assumed", Severity: Soil.Findings.Severity.Note });
    }

    [Fact]
    public void Other_and_hostile_XML_is_refused()
    {
        Assert.Contains("rate of strain", Refusal(Document(false).Replace("Belastinggestuurd", "Snelheidgestuurd")));
        Assert.Contains("not a BRO", Refusal("<html><body/></html>"));
        Assert.Contains("damaged", Refusal(Document(false)[..300]));
        Assert.Contains("document type", Refusal("<!DOCTYPE a [<!ENTITY x SYSTEM \"secret.txt\">]><a>&x;</a>"));
        Assert.Contains("nested", Refusal(string.Concat(Enumerable.Repeat("<a>", 5000))));
    }

    private static string Document(bool withDummies)
    {
        var steps = Points.GroupBy(p => p.Stage).Select(stage => $"""
            <determinationStep><stepNumber>{stage.Key}</stepNumber><verticalStress>{stage.First().KPa}</verticalStress>
            <heightChangeDuringSettlement>
            <values>{string.Join(' ', stage.Select(p => $"{p.S},{(withDummies && p.S == 0 ? 0 : p.Mm * 4)}"))}</values>
            </heightChangeDuringSettlement></determinationStep>
            """);
        return $"""
            <BHR_GT_O xmlns="urn:example"><broId>BHR1</broId><investigatedInterval><beginDepth>2.59</beginDepth>
            <SettlementCharacteristicsDetermination><determinationMethod>samendrukkenBelastinggestuurd</determinationMethod>
            <ringDiameter>63.5</ringDiameter>{string.Concat(steps)}</SettlementCharacteristicsDetermination>
            <waterContent>50</waterContent><volumetricMassDensity>1.62</volumetricMassDensity></investigatedInterval></BHR_GT_O>
            """;
    }
}
