using System.Text.Json;
using Evenhand.Formats.Reading.Json;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Saved;

/// <summary>
/// The table that the web page keeps and saves, in any version. It holds every figure as it was typed. scripts/draft/draft.js describes
/// its fields.
/// </summary>
internal sealed class SavedTable
{
    private const int NewestVersion = 3;

    private readonly string name;
    private readonly JsonElement root;

    private SavedTable(string name, JsonElement root)
    {
        this.name = name;
        this.root = root;
        Settings = root.GetProperty("options");
        Mode = root.TextOf("mode");
        int version = root.GetProperty("evenhandDraft").GetInt32();
        if (version is < 1 or > NewestVersion || Mode is not ("points" or "money" or "answers" or "ranks" or "dislike"))
        {
            throw version > NewestVersion ? Error("this table was saved by a newer version of Evenhand") : Damaged(name);
        }

        // A row or a column that was left empty does not count.
        People = [.. root.ListOf("people").Select(person => new SavedPerson(person, Mode)).Where(person => person.TakesPart)];
        bool IsWanted(int item) => Array.Exists(People, person => person.Cell(item).Length > 0 || person.Pins.Contains(item));
        Items = [.. root.ListOf("items").Index().Where(item => item.Item.TextOf("name").Length > 0 || IsWanted(item.Index))];
    }

    public string Mode { get; }

    public JsonElement Settings { get; }

    public SavedPerson[] People { get; }

    /// <summary>Each with its place in the saved list, by which cells, pins and limits name it.</summary>
    public (int Place, JsonElement Fields)[] Items { get; }

    /// <summary>Gives the table to <paramref name="use"/>. A field of the wrong type, wherever it is met, means damage.</summary>
    public static T Open<T>(string name, ReadOnlySpan<byte> content, Func<SavedTable, T> use)
    {
        try
        {
            return use(new(name, JsonElement.Parse(WithoutMark(content))));
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw Damaged(name);
        }
    }

    public JsonElement[] List(string field) => root.ListOf(field);

    /// <summary>A typed number. With no other numbers to go by, 1,234 is over a thousand, and so is 1.234 beside a currency.</summary>
    public static Rational? Number(string text) =>
        NumberText.TryParse(text, out NumberText number) ? number.ToRational(number.HasCurrency ? null : DecimalMark.Point) : null;

    public InputException Error(string cause, string? agent = null, string? item = null) => new(name, cause) { Agent = agent, Item = item };

    /// <summary>The limits by date are options of a reading, and no part of an instance. Those that are given come first.</summary>
    public ReadOptions WithLimitsByDate(ReadOptions given) => given with
    {
        MaxPerDay = given.MaxPerDay ?? Count("maxPerDay"),
        MaxPerWeek = given.MaxPerWeek ?? Count("maxPerWeek"),
        NoOverlap = given.NoOverlap || Settings.IsOn("noOverlap"),
    };

    public PendingInstance Read(Source source)
    {
        var values = new SavedValues(this);
        PendingInstance pending = ReadInstance(source, SavedInstance.Json(this, values));
        pending.SetContacts(Contacts("email"), Contacts("id"));
        pending.Facts.Ranks = values.Ranks;
        pending.Facts.ValuesWereWords = Mode == "answers";
        pending.Facts.ItemsAreNumbered = root.IsOn("itemsAreNumbered");
        pending.Facts.Currency = Mode == "money" && Settings.TextOf("currency") is { Length: > 0 } currency ? currency : null;
        foreach (JsonElement doubt in List("doubts"))
        {
            source.Note(ReadDoubts.LeftOpenOnThePage(doubt.GetString() ?? ""));
        }

        if (SearchFlags(source.Options) is [_, ..] flags)
        {
            source.Note(ReadNotes.SearchOfThePage(string.Join(' ', flags)));
        }

        return pending;
    }

    private static ReadOnlySpan<byte> WithoutMark(ReadOnlySpan<byte> content) => content.StartsWith("\uFEFF"u8) ? content[3..] : content;

    private static InputException Damaged(string name) => new(name, "this table was saved by the web page, and is damaged");

    /// <summary>A line and a column of JSON that the user never saw would only mislead.</summary>
    private PendingInstance ReadInstance(Source source, byte[] json)
    {
        try
        {
            return JsonInstanceReader.Read(source, json);
        }
        catch (InputException error) when (error.Row is not null)
        {
            throw new InputException(name, error.Fault) { Agent = error.Agent, Item = error.Item };
        }
    }

    private List<string> Contacts(string field) => [.. People.Select(person => person.Fields.TextOf(field))];

    private int? Count(string setting) => Settings.TextOf(setting) is not { Length: > 0 } text ? null
        : NumberText.TryWhole(text, out long count) && count <= int.MaxValue ? (int)count
        : throw Error($"{Phrase.Quote(text)} is not a whole number");

    private string[] SearchFlags(ReadOptions given)
    {
        string rule = Settings.TextOf("rule");
        string?[] flags =
        [
            rule.Length > 0 && rule != given.Rule?.Id ? $"--rule {rule}" : null,
            Settings.IsOn("evenLoads") ? "--even-loads" : null,
            Settings.IsOn("bestMinValue") ? "--min-value best" : null,
            Settings.TextOf("order") is { Length: > 0 } order && Rule.Find(rule) is { TakesTurns: true } ? $"--order {order}" : null,
            Settings.TextOf("seed") is not ("" or "0") and var seed ? $"--seed \"{seed}\"" : null,
        ];
        return [.. flags.OfType<string>()];
    }
}
