using System.Text.Json;
using Evenhand.Formats.Reading.Roles;

namespace Evenhand.Formats.Writing.Json;

/// <summary>How a file was read, in JSON. docs/output.md describes each field.</summary>
internal static class JsonReading
{
    /// <summary>Every field but the instance.</summary>
    public static void WriteFields(Utf8JsonWriter json, ReadResult read)
    {
        json.WriteNumber("format", ResultFormat.Version);
        json.WriteString("layout", read.Layout);
        json.WriteNumber("agents", read.Instance.Agents.Count);
        json.WriteNumber("items", read.Instance.Items.Count);
        json.WriteObjects("tables", read.Tables, table =>
        {
            json.WriteString("name", table.Name);
            json.WriteString("layout", table.Layout);
            json.WriteString("reason", table.Reason);
            json.WriteObjects("columns", table.Columns, line => WriteLine(json, line));
            json.WriteObjects("rows", table.Rows, line => WriteLine(json, line));
        });
        json.WriteObject("facts", read.Facts, facts => WriteFacts(json, facts, read.Instance.Agents));
        json.WriteObject("read_back", read.ReadBack, message => WriteMessage(json, message));
        json.WriteObjects("notes", read.Messages, message => WriteMessage(json, message));
    }

    public static void WriteMessage(Utf8JsonWriter json, ReadMessage message)
    {
        json.WriteString("kind", message.Kind);
        json.WriteString("text", message.Text);
        json.WriteString("statement", message.Statement);
        json.WriteBoolean("doubt", message.IsDoubt);
        json.WriteTexts("subjects", message.Subjects);
        json.WriteObjects("remedies", message.Remedies, remedy =>
        {
            json.WriteString("flags", remedy.ToString());
            json.WriteString("outcome", remedy.Outcome);
            json.WriteBoolean("confirms", remedy.Confirms);
            json.WriteObjects("settings", remedy.Settings, setting =>
            {
                json.WriteString("option", setting.Name.Replace('-', '_'));
                json.WriteString("value", setting.Value);
            });
        });
    }

    private static void WriteLine(Utf8JsonWriter json, TableLine line)
    {
        json.WriteNumber("number", line.Index + 1);
        json.WriteString("name", line.Name);
        json.WriteString("role", RoleAssignment.WordFor(line.Role));
        json.WriteString("reason", line.Reason);
    }

    private static void WriteFacts(Utf8JsonWriter json, InputFacts facts, IReadOnlyList<string> agents)
    {
        json.WriteBoolean("ranks", facts.HasRanks);
        json.WriteBoolean("words", facts.ValuesWereWords);
        json.WriteBoolean("agents_numbered", facts.AgentsAreNumbered);
        json.WriteBoolean("items_numbered", facts.ItemsAreNumbered);
        json.WriteString("currency", facts.Currency);
        json.WriteMap("emails", facts.Emails.OrderBy(entry => entry.Key), entry => json.WriteString(agents[entry.Key], entry.Value));
        json.WriteMap("ids", facts.Ids.OrderBy(entry => entry.Key), entry => json.WriteString(agents[entry.Key], entry.Value));
    }
}
