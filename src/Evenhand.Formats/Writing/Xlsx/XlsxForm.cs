using Evenhand.Formats.Writing.Sheets;

namespace Evenhand.Formats.Writing.Xlsx;

/// <summary>Results as a workbook.</summary>
internal sealed class XlsxForm(Stream stream) : IResultForm
{
    public void Write(Findings findings)
    {
        Sheet[] perPerson = findings.Audit is { } audit ? [DataSheets.Explanations(findings, audit), EnvySheet.Of(audit)] : [];
        Sheet[] payments = findings.Payments is { } money ? [DataSheets.Payments(money, findings.Instance)] : [];
        Sheet[] changes = findings.Changes is { } list ? [DataSheets.Changes(list)] : [];
        Sheet[] groups = findings is { FormsGroups: true, Audit.Allocation: var held }
            ? [ShareSheets.ByItem(findings, held) with { Name = "Groups" }]
            : [];
        Sheet[] chances = findings.Chances is { } lottery ? [lottery.ForScripts()] : [];
        Sheet verdict = VerdictSheet.Of(findings, explain: false);
        WorkbookWriter.Write(
            stream, [DivisionSheet.Of(findings, explain: false), .. perPerson, verdict, .. payments, .. changes, .. groups, .. chances]);
    }

    public void Write(TradeoffSummary tradeoff)
    {
        IEnumerable<Sheet> divisions = tradeoff.Points
            .Select(point => DivisionSheet.Of(point.Findings, explain: false) with { Name = $"Point {Wording.Digits(point.Number)}" });
        WorkbookWriter.Write(stream, [TradeoffSheets.Points(tradeoff), .. divisions]);
    }

    public void Write(Comparison comparison) => WorkbookWriter.Write(stream, [DataSheets.Comparison(comparison)]);

    public void Write(IReadOnlyList<Rule> rules) => WorkbookWriter.Write(stream, [DataSheets.Rules(rules)]);
}
