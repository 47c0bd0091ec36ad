using Evenhand.Common;
using Evenhand.Formats.Reading.Catalog;
using Evenhand.Formats.Reading.Finishing;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Restrictions;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Text;
using Evenhand.Formats.Reading.Values;

namespace Evenhand.Formats.Reading;

/// <summary>What a reader has made of a file, before side tables and flags are applied.</summary>
internal sealed class PendingInstance
{
    private const int FewCategories = 100;

    private readonly Source source;
    private readonly NameIndex categories = new();
    private readonly Dictionary<string, string> categorySpellings = [];
    private readonly Dictionary<FigureField, Figures> figures = [];
    private readonly HashSet<int> entitled = [];

    public PendingInstance(Source source, string layout, IReadOnlyCollection<string> agents, IReadOnlyCollection<string> items)
    {
        this.source = source;
        Layout = layout;
        InputLimits.CheckList(source, agents.Count, items.Count, stated: 0);
        Builder = agents.Count > 0 ? new(agents, items) : throw source.Error("there is nobody to divide among");
        Values = new(source, Builder);
        Agents = new("person", Builder.Agents, Builder.IndexOfAgent);
        Items = new("item", Builder.Items, Builder.IndexOfItem);
    }

    public InstanceBuilder Builder { get; }

    public ValueStore Values { get; }

    public NameFinder Agents { get; }

    public NameFinder Items { get; }

    public string Layout { get; }

    public InputFacts Facts { get; } = new();

    public List<TableReading> Tables { get; } = [];

    public bool Normalize { get; set; }

    /// <summary>The heading that calls the items chores or tasks, if one does.</summary>
    public string? ChoresHeading { get; set; }

    public Origin Origin { get; set; }

    /// <summary>Whether a side table listed conflicts, even if it held none.</summary>
    public bool HasConflictTable { get; set; }

    /// <summary>Whether any of the values were ticks, for --ticks to speak of.</summary>
    public bool HasTicks { get; set; }

    /// <summary>What else the values may mean, where the file gives no clue.</summary>
    public List<Remedy> OtherMeanings { get; } = [];

    public IReadOnlyList<string> Categories => categories.Names;

    /// <summary>Keeps the people's addresses and IDs, by which a side table may also name them.</summary>
    public void SetContacts(List<string>? emails, List<string>? ids)
    {
        AddContacts((emails ?? []).Index(), (ids ?? []).Index());
        Agents.AddAliases(emails, ids);
    }

    public void AddContacts(IEnumerable<(int Agent, string Contact)> emails, IEnumerable<(int Agent, string Contact)> ids)
    {
        foreach ((int agent, string email) in emails.Where(entry => CellText.IsEmail(entry.Contact)))
        {
            Facts.Emails[agent] = email;
        }

        foreach ((int agent, string id) in ids.Where(entry => entry.Contact.Length > 0))
        {
            Facts.Ids.TryAdd(agent, id);
        }
    }

    /// <summary>The figures so far. Those of categories go by the index in <see cref="Categories"/>.</summary>
    public Figures FiguresOf(FigureField kind) => figures.TryGetValue(kind, out Figures? known) ? known : figures[kind] = new(kind);

    public void SetFigure(FigureField kind, int owner, Figure figure, bool inTable = false)
    {
        if (kind.Role == LineRole.Category && categories.TryAdd(figure.Word!))
        {
            categorySpellings.TryAdd(CellText.NameKey(figure.Word), figure.Word!);
        }

        if (kind.Role == LineRole.Entitlement && inTable)
        {
            entitled.Add(owner);
        }

        FiguresOf(kind).Set(owner, figure);
    }

    /// <summary>The category as it was first spelt, case and spacing aside.</summary>
    public string CategorySpelt(string category) =>
        categories.IndexOf(category) >= 0 ? category : categorySpellings.GetValueOrDefault(CellText.NameKey(category), category);

    /// <summary>
    /// The index of a category that is given a limit, or -1 if its name looks like a slip. One that holds no item is harmless.
    /// </summary>
    public int IndexOfLimitedCategory(string category)
    {
        category = CategorySpelt(category);
        if (categories.IndexOf(category) < 0)
        {
            if (category.Length == 0 || categories.Count > FewCategories || Spelling.Nearest(category, Categories) is not null)
            {
                return -1;
            }

            source.Note($"The category {Phrase.Quote(category)} has a limit and no items.");
        }

        return categories.Add(category);
    }

    public ReadResult Finish()
    {
        ReadOptions options = source.Options;
        source.Roles.RefuseUnmatched(source);
        source.Levels.NoteUnused(source);
        Values.NoteRounding();
        if (entitled.Count > 0 && entitled.Count < Builder.Agents.Count)
        {
            source.Note(
                $"{English.Count(Builder.Agents.Count - entitled.Count, "person has", "people have")} no entitlement in the table, and so "
                + "an entitlement of 1.");
        }

        if (options.CategoryLimit is not null && categories.Count == 0)
        {
            throw source.Error(OptionFaults.NoCategories());
        }

        foreach (FigureField kind in ConstraintCatalog.All.OfType<FigureField>())
        {
            FiguresOf(kind).Apply(source, Builder, kind.Scope switch
            {
                ConstraintScope.Agent => Builder.Agents,
                ConstraintScope.Item => Builder.Items,
                ConstraintScope.Category => Categories,
                _ => [""],
            });
        }

        (Facts.AgentPlaces, Facts.ItemPlaces) = (Builder.Agents.Count, Builder.Items.Count);
        Figures times = FiguresOf((FigureField)ConstraintCatalog.Find(LineRole.Times)!);
        Instance instance = new Amendments(source, Facts, Builder.Build()).Apply(times);
        if (categories.Count > 0 && instance.Constraints.CategoryLimits.Count == 0)
        {
            source.Note(ReadNotes.CategoriesWithoutLimit());
        }

        Normalize |= options.Normalize;
        SecondLook.Take(source, this, instance);
        ReadMessage readBack = ReadNotes.ReadBack($"As read, {string.Join(", and ", ReadBack.Of(instance, Facts))}.", OtherMeanings);
        return new(Normalize ? instance.Normalize() : instance, Layout, readBack, source.Notes, Tables, Facts);
    }
}
