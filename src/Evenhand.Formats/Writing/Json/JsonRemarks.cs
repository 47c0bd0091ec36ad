using System.Text.Json;

namespace Evenhand.Formats.Writing.Json;

/// <summary>The parts of a JSON result that are said to people, each with the data that a program needs to act on it.</summary>
internal static class JsonRemarks
{
    public static void WriteVerdict(Utf8JsonWriter json, Findings findings)
    {
        json.WriteObject("verdict", findings.Verdict, verdict =>
        {
            json.WriteBoolean("fair", verdict.IsFair);
            json.WriteString("headline", verdict.Headline);
            json.WriteString("fairness", verdict.Fairness);
            json.WriteString("cost", verdict.Cost);
            json.WriteString("proof", verdict.Proof);
            json.WriteString("grade", verdict.Grade is { } grade ? EnumNames.Id(grade) : null);
            json.WriteString("title", verdict.Title);
            json.WriteString("tone", EnumNames.Id(verdict.Tone));
            json.WriteString("draw", verdict.Draw);
        });
        json.WriteObjects("advice", findings.Advice, advice =>
        {
            json.WriteString("kind", EnumNames.Id(advice.Kind));
            json.WriteString("text", advice.Text);
        });
    }

    public static void WriteDoubts(Utf8JsonWriter json, WriteOptions options)
    {
        if (options.Doubts.Count > 0)
        {
            json.WriteObjects("doubts", options.Doubts, doubt => JsonReading.WriteMessage(json, doubt));
        }
    }

    public static void WriteNotes(
        Utf8JsonWriter json, IEnumerable<string> readingNotes, IEnumerable<ResultNote> notes, Instance instance) =>
        json.WriteObjects("notes", readingNotes.Select(text => new ResultNote("reading", text, [], [])).Concat(notes), note =>
        {
            json.WriteString("kind", note.Kind);
            json.WriteString("text", note.Text);
            WriteSubjects(json, instance, note.Agents, note.Items);
        });

    public static void WriteSubjects(Utf8JsonWriter json, Instance instance, IEnumerable<int> agents, IEnumerable<int> items)
    {
        json.WriteTexts("agents", agents.Select(agent => instance.Agents[agent]));
        json.WriteTexts("items", items.Select(item => instance.Items[item]));
    }
}
