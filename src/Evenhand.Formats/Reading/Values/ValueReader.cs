using Evenhand.Common;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Values;

/// <summary>
/// Reads the value cells of a table. What a cell means can depend on the others ("1,234", "x", "no"), so every cell
/// goes through <see cref="Survey"/>, then <see cref="Settle"/> decides, and only then does <see cref="Store"/> read them.
/// </summary>
internal sealed class ValueReader(Table table, Origin origin, bool? areRanks, Func<CellAddress, (string Agent, string Item)> ownerOf)
{
    /// <summary>Our own rule: a HotCRP preference this low is a refusal, and so a conflict.</summary>
    private const int RefusingPreference = -100;
    private const int MostWords = 1_000;
    private const int SmallScale = 5;

    private readonly Source source = table.Source;
    private readonly Levels levels = table.Source.Levels;
    private readonly NumberStyle style = new(table);
    private readonly List<Remedy> otherMeanings = [];
    private readonly Dictionary<string, Word> spellings = [];
    private readonly Dictionary<string, Word> words = [];
    private long numbers;
    private long blanks;
    private long negatives;
    private long refusals;
    private long zeros;
    private bool hasPins;
    private RankScale? ranks;
    private bool hasTicks;

    // What 0 is worth where 0 and 1 are ticks, and what a tick is worth where it means busy.
    private Worth? zero;
    private Worth? busy;

    /// <summary>Whether the cells are HotCRP preferences, which may be negative and may end in a letter for expertise.</summary>
    private bool IsHotCrp { get; } = origin == Origin.HotCrp;

    /// <summary>Whether the numbers are ranks. Words such as "1st choice" always are.</summary>
    private bool NumbersAreRanks { get; } = areRanks == true;

    /// <summary>Whether "no" and an empty cell mean that the person is unavailable.</summary>
    public bool IsPoll { get; private set; }

    public bool HasRanks => ranks is not null;

    /// <summary>What an empty cell is worth.</summary>
    public Worth Blank { get; private set; }

    public bool DropsDislikes => source.Options.Rule is { SupportsNegativeValues: false };

    public void Survey(int row, int column)
    {
        // Nearly every cell of a large file is bare digits, which carry no mark.
        ReadOnlySpan<char> text = table[row, column];
        if (!NumbersAreRanks && !levels.HasNumbers && NumberText.TryWhole(text, out long whole))
        {
            SeeWhole(whole);
            return;
        }

        text = Unmarked(text);
        if (text.IsEmpty)
        {
            blanks += IsPinned(new(row, column)) ? 0 : 1;
        }
        else if (NumbersAreRanks)
        {
            SurveyRank(text, new(row, column));
        }
        else if (!levels.HasNumbers && NumberText.TryWhole(text, out whole))
        {
            SeeWhole(whole);
        }
        else if (!levels.HasNumbers && NumberText.TryPlainDecimal(text, out whole, out long scale, out DecimalMark mark))
        {
            numbers++;
            style.SeePlainDecimal(mark, isBelowOne: whole > 0 && whole < scale, new(row, column));
        }
        else
        {
            SurveyText(text, new(row, column));
        }
    }

    /// <param name="items">The items' names. Where they are days or times, nobody is given one that she did not accept.</param>
    /// <param name="isGrid">Whether every pair has a cell, so that an empty one may be an answer.</param>
    /// <param name="isPoll">Whether the table is a poll by its origin or its shape.</param>
    /// <param name="question">What the table says that the cells answer.</param>
    public void Settle(IReadOnlyList<string> items, bool isGrid = false, bool isPoll = false, string question = "")
    {
        SettleDoubtfulWords();
        bool areTimes = origin != Origin.OwnGrid && TimeText.AreTimes(items);
        bool asksForTicks = source.Options.Ticks is not null;
        bool saysYesOrNo = Uses(Level.Yes) || Uses(Level.Cross) || Uses(Level.No);
        bool saysPollWords = Uses(Level.IfNeedBe) || (Uses(Level.Ok) && numbers == 0 && isGrid);
        bool ticksByOne = (areTimes || asksForTicks) && !source.Options.Chores && words.Values.All(word => word.Level == Level.NoAnswer)
            && style is { LargestWhole: 1, HasOthers: false } && ranks is null;
        IsPoll = saysPollWords || ticksByOne || ((isPoll || areTimes || asksForTicks) && saysYesOrNo);
        hasTicks = IsPoll && (numbers == 0 || ticksByOne) && !Uses(Level.Ordinal) && ranks is null;
        Liking meaning = hasTicks && (areTimes || asksForTicks) && !words.ContainsKey("available")
            ? Ticks.Meaning(source, question) : Liking.Okay;
        Worth cannot = IsPoll ? levels.Given("no") ?? Worth.Conflict : new(0);
        Worth no = meaning != Liking.Never ? cannot : ticksByOne ? new(1) : levels.Of("yes")!.Value;
        (zero, busy) = (ticksByOne ? no : null, meaning == Liking.Never ? cannot : null);
        OfferOtherMeanings(items.Count, areTimes, meaning);

        // Among numbers or ranks, and in a list, an empty cell is only no answer.
        Blank = levels.Given(Levels.Blank) ?? (isGrid && hasTicks ? no : new(0));
        foreach (Word word in words.Values.Where(word => word.Level == Level.Ordinal))
        {
            word.Rank = Ordinals.RankIn(CellText.WordKey(word.Text));
            (ranks ??= new(source)).See(word.Rank!.Value, word.First.Place, isGivenAsWord: word.Given is not null);
        }

        ranks?.Settle(couldBeValues: NumbersAreRanks && source.Options.Ranks is null && !Uses(Level.Ordinal));
        foreach (Word word in words.Values)
        {
            word.Worth = word.Given ?? Usual(word, no);
        }

        if (words.Values.Where(word => word.Worth is null).ToList() is [Word first, ..] unknown)
        {
            throw numbers > 0 || CellFailure.Of(first.Text) is not null
                ? WordErrors.NotANumber(table, unknown, ownerOf(first.First))
                : WordErrors.Unknown(source, unknown, ownerOf(first.First));
        }

        style.Settle();
        NoteAssumptions();
    }

    /// <summary>Passes on what the cells showed about the values. Call it before the first <see cref="Store"/>.</summary>
    public void Describe(PendingInstance pending)
    {
        pending.Facts.Currency = style.Currency ?? (numbers > 0 && ranks is null ? table.Currency : null);
        pending.Facts.ValuesWereWords = ranks is null && (zero is not null || (numbers == 0 && words.Values.Any(word => !word.IsNumber)));
        pending.HasTicks |= hasTicks;
        pending.OtherMeanings.AddRange(otherMeanings);
        pending.Facts.Ranks = ranks is null ? null : new(pending.Builder.Agents.Count);
    }

    public Worth Read(CellAddress cell)
    {
        ReadOnlySpan<char> text = TextAt(cell);
        if (text.IsEmpty)
        {
            // In a poll an empty cell is a conflict, which a pin cannot be meant as.
            return IsPinned(cell) ? new(0) : Blank;
        }

        if (Spelt(text) is { } word)
        {
            return word.Worth!.Value;
        }

        _ = NumberText.TryParse(text, out NumberText number);
        Rational value = style.Value(number, cell);
        if (NumbersAreRanks)
        {
            return value.Sign == 0 ? Blank : ranks!.WorthOf(value);
        }

        return zero is { } unticked ? (value.Sign == 0 ? unticked : busy ?? new(value))
            : value.Sign >= 0 || !IsHotCrp ? new(value)
            : value <= RefusingPreference ? Worth.Conflict
            : new(DropsDislikes ? 0 : value);
    }

    public void Store(PendingInstance pending, int agent, int item, CellAddress cell)
    {
        ValueStore store = pending.Values;
        bool numbersAreValues = !levels.HasNumbers && ranks is null && zero is null;
        ReadOnlySpan<char> written = table[cell];
        try
        {
            if (numbersAreValues && NumberText.TryWhole(written, out long whole))
            {
                store.Set(agent, item, whole);
            }
            else if (numbersAreValues && NumberText.TryPlainDecimal(written, out whole, out long scale, out _))
            {
                store.Set(agent, item, new Worth(new(whole, scale)));
            }
            else
            {
                store.Set(agent, item, Spelt(written) is { Worth: { } worth } && !hasPins ? worth : Read(cell));
            }
        }
        catch (InvalidInstanceException error)
        {
            throw store.Error(error, cell.Place);
        }

        if (IsPinned(cell))
        {
            pending.Builder.AddPin(agent, item);
        }

        if (ranks is not null && RankAt(cell) is int rank)
        {
            pending.Facts.Ranks!.Add(agent, item, rank);
        }
    }

    private bool IsPinned(CellAddress cell) => hasPins && levels.Unpinned(table[cell]).Length < table[cell].Length;

    private void SeeWhole(long whole)
    {
        numbers++;
        zeros += whole == 0 ? 1 : 0;
        style.See(whole);
    }

    private ReadOnlySpan<char> TextAt(CellAddress cell) => Unmarked(table[cell]);

    /// <summary>Drops the mark of a pin, and the expertise that HotCRP writes after a preference, as in "20X".</summary>
    private ReadOnlySpan<char> Unmarked(ReadOnlySpan<char> written)
    {
        ReadOnlySpan<char> text = levels.Unpinned(written);
        hasPins |= text.Length < written.Length;
        return IsHotCrp && text is ['X' or 'Y' or 'Z'] or [.., >= '0' and <= '9', 'X' or 'Y' or 'Z'] ? text[..^1].TrimEnd() : text;
    }

    private int? RankAt(CellAddress cell) => Spelt(TextAt(cell)) is { } word ? word.Rank
        : NumberText.TryParse(TextAt(cell), out NumberText number) && style.Value(number, cell) is { Sign: > 0 } rank
            ? (int)(rank.Numerator / rank.Denominator)
        : null;

    /// <summary>A 0 is unranked, and what is no rank may be a word or a number that --levels explains.</summary>
    private void SurveyRank(ReadOnlySpan<char> text, CellAddress cell)
    {
        if (Spelt(text) is not null || !NumberText.TryParse(text, out NumberText number))
        {
            SurveyText(text, cell);
            return;
        }

        Rational rank = number.ToRational(number.Doubtful);
        if (rank < 1 && levels.Given(rank) is not null)
        {
            SurveyText(text, cell);
            return;
        }

        if ((rank < 1 && rank.Sign != 0) || rank > InputLimits.Items || !number.Unit.IsEmpty || number.Doubtful is not null)
        {
            throw source.Error(ReadFaults.NotARank(text.ToString()), cell.Place);
        }

        ranks ??= new(source);
        numbers++;
        if (rank.Sign > 0)
        {
            ranks.See(rank, cell.Place, isGivenAsWord: false);
        }
    }

    private Word? Spelt(ReadOnlySpan<char> text) =>
        spellings.Count > 0 && spellings.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out Word? word) ? word : null;

    private bool Uses(Level level) => words.Count > 0 && words.Values.Any(word => word.Level == level);

    private void SurveyText(ReadOnlySpan<char> text, CellAddress cell)
    {
        if (Spelt(text) is { } known)
        {
            known.Count++;
            return;
        }

        Worth? given = null;
        bool isNumber = NumberText.TryParse(text, out NumberText number);
        if (isNumber)
        {
            Rational value = levels.HasNumbers || number.IsNegative ? number.ToRational(number.Doubtful) : 0;
            given = levels.Given(value);
            if (given is null && !(levels.RelabelsNumbers && value.Sign > 0))
            {
                numbers++;
                negatives += value.Sign < 0 ? 1 : 0;
                refusals += value.Sign < 0 && value <= RefusingPreference ? 1 : 0;
                style.See(number, cell);
                return;
            }
        }

        string key = CellText.WordKey(text);
        if (!words.TryGetValue(key, out Word? word))
        {
            words[key] = word = new(CellText.Name(text), LevelWords.Of(key), given ?? levels.Given(key), cell) { IsNumber = isNumber };
        }

        word.Count++;
        spellings[text.ToString()] = word;
        if (words.Count == MostWords && words.Values.FirstOrDefault(other => other is { Given: null, Level: Level.Unknown }) is { } stray)
        {
            throw WordErrors.NotANumber(table, [stray], ownerOf(stray.First));
        }
    }

    /// <summary>Among other codes, N is a night and no refusal. Rallly has only one word beside yes and no, in every language.</summary>
    private void SettleDoubtfulWords()
    {
        List<Word> strange = [.. words.Values.Where(word => word is { Level: Level.Unknown, IsNumber: false })];
        if (origin == Origin.Rallly && strange is [var third] && Uses(Level.Yes) && Uses(Level.No))
        {
            third.Level = Level.IfNeedBe;
        }
        else if (strange.Exists(word => word.Text.Length <= 2) && !words.ContainsKey("y") && words.TryGetValue("n", out Word? letter))
        {
            (letter.Level, letter.Given) = (Level.Unknown, levels.Given("n", orItsLevel: false));
        }
    }

    /// <summary>Bare ticks may mean busy, small whole numbers may be ranks, and a 0 for a time may mean that it cannot be done.</summary>
    private void OfferOtherMeanings(int items, bool areTimes, Liking meaning)
    {
        if (hasTicks)
        {
            bool areBare = words.All(word => word.Key is "true" or "false" or "x" || !word.Key.Any(char.IsLetter));
            otherMeanings.AddRange(areBare || meaning == Liking.Never ? Ticks.OtherMeanings(source, meaning, areTimes) : []);
        }
        else if (ranks is null && !levels.HasNumbers && !source.Options.Chores)
        {
            bool mayBeRanks = areRanks is null && !style.HasOthers && style.LargestWhole > 1
                && style.LargestWhole <= Math.Max(items, SmallScale) && !Uses(Level.Yes) && !Uses(Level.Maybe);
            otherMeanings.AddRange(areTimes && zeros > 0 ? [Remedy.Set(ReadOption.Levels, "0=conflict")] : []);
            otherMeanings.AddRange(mayBeRanks ? [Remedy.Set(ReadOption.Ranks, true)] : []);
        }
    }

    /// <summary>What the word is worth if --levels is silent; null where that would be a guess.</summary>
    private Worth? Usual(Word word, Worth no)
    {
        // A "yes" beside 300 is hardly a 2.
        bool onItsScale = style.LargestWhole <= Worth.YesValue && !style.HasOthers && ranks is null;
        return word.Level switch
        {
            Level.Yes or Level.Ok or Level.Cross when busy is not null => busy,
            Level.Ordinal => numbers > 0 && !NumbersAreRanks ? null : ranks!.WorthOf(word.Rank!.Value),
            Level.Eager or Level.Yes or Level.Maybe or Level.IfNeedBe when !onItsScale => null,
            Level.Ok when numbers == 0 && !Uses(Level.Yes) && !Uses(Level.Maybe) => levels.Of("yes"),
            Level.Cross when numbers == 0 && !Uses(Level.Yes) && !Uses(Level.Ok) => levels.Of("yes"),
            Level.No when IsPoll => no,
            Level.NoAnswer => Blank,
            _ => Worth.Of(word.Level),
        };
    }

    private void NoteAssumptions()
    {
        List<string> readings = [];
        foreach (Word word in words.Values)
        {
            if (word.Given is null && word.Level is not (Level.Conflict or Level.Ordinal))
            {
                readings.Add($"{Phrase.Quote(word.Text)} as {word.Worth}");
            }
        }

        readings.AddRange(zero is not null && busy is not null ? [$"'1' as {busy}"] : []);
        readings.AddRange(zero is not null && zeros > 0 ? [$"'0' as {zero}"] : []);
        if (blanks > 0 && levels.Given(Levels.Blank) is null)
        {
            readings.Add($"{English.Count(blanks, "empty cell")} as {Blank}");
        }

        if (readings.Count > 0)
        {
            bool saysNo = words.Values.Any(word => word is { Level: Level.No, Given: null });
            string listed = English.List(readings);
            source.Note(IsPoll && levels.Given("no") is null && (saysNo || hasTicks) ? ReadNotes.PollRead(listed)
                : !IsPoll && saysNo ? ReadNotes.NoMayBeAssigned(listed)
                : ReadNotes.WordsRead(listed));
        }

        if (IsHotCrp && negatives > refusals)
        {
            long dislikes = negatives - refusals;
            source.Note(DropsDislikes ? ReadNotes.DislikesDropped(dislikes, source.Options.Rule!.Id) : ReadNotes.DislikesKept(dislikes));
        }

        if (IsHotCrp && refusals > 0)
        {
            source.Note($"Read {English.Count(refusals, "preference")} of {RefusingPreference} or less as a conflict.");
        }
    }
}
