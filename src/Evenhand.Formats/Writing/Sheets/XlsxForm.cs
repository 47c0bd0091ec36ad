namespace Evenhand.Formats.Writing;

/// <summary>Results as a workbook.</summary>
internal sealed class XlsxForm(Stream stream, WriteOptions options) : IResultForm
{
    public void Write(Findings findings)
    {
        Sheet[] perPerson = findings.Audit is { } audit ? [DataSheets.Explanations(audit), EnvySheet.Of(audit)] : [];
        Workbook.Write(stream, [DataSheets.Division(findings, options.ByItem, explain: false), .. perPerson, DataSheets.Measures(findings, options, explain: false)]);
    }

    public void Write(Comparison comparison) => Workbook.Write(stream, [DataSheets.Comparison(comparison)]);

    public void Write(IReadOnlyList<Rule> rules) => Workbook.Write(stream, [DataSheets.Rules(rules)]);
}
