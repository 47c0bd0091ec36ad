using Evenhand.Formats.Reading;

namespace Evenhand.Formats;

/// <summary>One other way to read the input: the options to set together. A page can offer it as a button.</summary>
public sealed class Remedy
{
    private Remedy(params OptionSetting[] settings) => Settings = settings;

    /// <summary>What the input says when it is read so, as in "Ann's first choice is Robots". Null unless it has been tried.</summary>
    public string? Outcome { get; private init; }

    /// <summary>Whether it only says that the reading is right as it is.</summary>
    internal bool Confirms { get; private init; }

    /// <summary>The options to set.</summary>
    internal IReadOnlyList<OptionSetting> Settings { get; }

    /// <summary>The options with this remedy added. An option whose value only the user can know is left as it is.</summary>
    public ReadOptions ApplyTo(ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Settings.Aggregate(options, (applied, setting) => setting.ApplyTo(applied));
    }

    /// <summary>The remedy as it is typed on the command line.</summary>
    public override string ToString() => string.Join(' ', Settings);

    internal static Remedy Set(ReadOption option, string value) => new(new OptionSetting(option, value));

    internal static Remedy Set(ReadOption option, bool value) => Set(option, value ? "true" : "false");

    /// <summary>An option whose value the user must supply. The example stands for it in a message.</summary>
    internal static Remedy Ask(ReadOption option, string? example = null) => new(new OptionSetting(option, null, example));

    internal static Remedy Ignore(string name) => Set(ReadOption.Ignore, name);

    internal static Remedy Keep(string name) => Set(ReadOption.Keep, name);

    internal static Remedy Role(string line, LineRole role) => Set(ReadOption.Roles, new RoleAssignment(line, role).ToString());

    /// <summary>A role for neighbouring columns, counted from 0.</summary>
    internal static Remedy Role(int first, int last, LineRole role) =>
        Role(first == last ? $"{first + 1}" : $"{first + 1}-{last + 1}", role);

    /// <summary>The columns of a row for each person and item, counted from 0.</summary>
    internal static Remedy PairRows(int agents, int items, int? values) => All(
        [Set(ReadOption.AgentColumn, $"{agents + 1}"), Set(ReadOption.ItemColumn, $"{items + 1}"),
            .. values is null ? [] : (Remedy[])[Set(ReadOption.ValueColumn, $"{values + 1}")]]);

    internal static Remedy[] Either(ReadOption option) => [Set(option, true), Set(option, false)];

    internal Remedy Confirming() => new([.. Settings]) { Confirms = true };

    internal Remedy Tried(string outcome) => new([.. Settings]) { Confirms = Confirms, Outcome = outcome };

    internal static Remedy All(params IEnumerable<Remedy> parts) => new([.. parts.SelectMany(part => part.Settings)]);
}
