namespace Evenhand.Formats.Writing;

/// <summary>Results as JSON documents.</summary>
internal sealed class JsonForm(Stream stream, WriteOptions options) : IResultForm
{
    public void Write(Findings findings) => JsonOutput.Document(stream, json => new JsonFindings(json, findings, options).Write());

    public void Write(Comparison comparison) => JsonOutput.Document(stream, json =>
    {
        // Each result is whole, so that it can be cut out and checked.
        json.WriteObjects("results", comparison.Divisions, division =>
        {
            json.WriteNumber("format", JsonOutput.Version);
            new JsonFindings(json, new(division), options with { ReadingNotes = [] }).Write();
        });
        json.WriteMap("refused", comparison.Refused, rule => json.WriteString(rule.Id, rule.RefusalOf(comparison.Instance)));
        JsonFindings.WriteNotes(json, options.ReadingNotes, []);
    });

    public void Write(IReadOnlyList<Rule> rules) => JsonOutput.Document(stream, json => json.WriteObjects("rules", rules, rule =>
    {
        json.WriteString("id", rule.Id);
        json.WriteBoolean("default", rule == Rule.All[0]);
        json.WriteString("summary", rule.Summary);
        json.WriteString("guarantee", rule.Guarantee);
        json.WriteBoolean("searches", rule.Searches);
        json.WriteTexts("supports", Enum.GetValues<ConstraintKinds>().Where(kind => (rule.Supports & kind) != 0).Select(kind => EnumNames.SnakeCase(kind)));
    }));
}
