using System.Text.Json;

namespace Evenhand.Formats.Writing.Json;

/// <summary>Results as JSON documents.</summary>
internal sealed class JsonForm(Stream stream, WriteOptions options) : IResultForm
{
    public void Write(Findings findings) =>
        Document(ResultFormat.VersionOf(findings), json => new JsonFindings(json, findings).Write());

    public void Write(TradeoffSummary tradeoff) => Document(json =>
    {
        json.WriteBoolean("complete", tradeoff.Tradeoff.IsComplete);
        json.WriteString("text", $"{tradeoff.Range()} {tradeoff.Coverage()}".TrimEnd());
        json.WriteObjects("points", tradeoff.Points, point => WriteWhole(json, point.Findings));
        json.WriteObject("failure", tradeoff.Failure, failure => WriteWhole(json, failure));
        JsonRemarks.WriteNotes(json, options.ReadingNotes, [], tradeoff.Tradeoff.Instance);
    });

    public void Write(Comparison comparison) => Document(json =>
    {
        json.WriteObjects("results", comparison.Divisions, division => WriteWhole(json, new(division, options with { ReadingNotes = [] })));
        json.WriteMap("refused", comparison.Refused, rule => json.WriteString(rule.Id, Sentences.Refusal(comparison, rule)));
        JsonRemarks.WriteNotes(json, options.ReadingNotes, [], comparison.Instance);
    });

    public void Write(IReadOnlyList<Rule> rules) => Document(json => json.WriteObjects("rules", rules, rule =>
    {
        json.WriteString("id", rule.Id);
        json.WriteBoolean("default", rule == Rule.All[0]);
        json.WriteString("summary", rule.Summary);
        json.WriteString("guarantee", rule.Guarantee);
        json.WriteBoolean("searches", rule.Searches);
        json.WriteBoolean("takes_turns", rule.TakesTurns);
        json.WriteTexts(
            "supports",
            Enum.GetValues<ConstraintKinds>().Where(kind => (rule.Supports & kind) != 0).Select(kind => EnumNames.Id(kind)));
        json.WriteBoolean("specialist", rule.IsSpecialist);
        json.WriteBoolean("chores", rule.SupportsNegativeValues);
    }));

    /// <summary>A result inside a document is whole, so that it can be cut out and checked.</summary>
    private static void WriteWhole(Utf8JsonWriter json, Findings findings)
    {
        json.WriteNumber("format", ResultFormat.VersionOf(findings));
        new JsonFindings(json, findings).Write();
    }

    private void Document(Action<Utf8JsonWriter> writeFields) => Document(ResultFormat.Version, writeFields);

    private void Document(int version, Action<Utf8JsonWriter> writeFields) => JsonOutput.Document(stream, json =>
    {
        json.WriteStartObject();
        json.WriteNumber("format", version);
        writeFields(json);
        json.WriteEndObject();
    });
}
