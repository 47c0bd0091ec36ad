using Evenhand.Formats.Reading.Catalog;

namespace Evenhand.Formats.Reading.Headings;

/// <summary>The words for each kind of heading, a table for each language, spelt as <see cref="HeadingLookup.Key"/> leaves them.</summary>
internal static class HeadingWords
{
    public static (Heading Heading, string Words)[] All =>
        [.. InEnglish, .. InGerman, .. InFrench, .. InSpanishAndPortuguese, .. InItalian, .. InDutch, .. InOthers, OfConstraints];

    public static string[] TraitsOfPeople { get; } =
    [
        "age", "class", "semester", "year", "year group", "grade", "gpa", "cgpa", "gender", "sex", "tenure", "seniority", "senior",
        "experience", "cohort", "major", "department", "institution", "affiliation", "klasse", "jahrgang", "classe", "edad", "semestre",
    ];

    public static string[] TraitsOfItems { get; } = ["hours", "duration", "credits", "year", "semester", "supervisor", "location"];

    private static (Heading, string) OfConstraints => (Heading.Constraint, string.Join('|', ConstraintCatalog.All
        .Select(constraint => constraint.Words).Where(words => words.Length > 0).Distinct()));

    private static (Heading, string)[] InEnglish =>
    [
        (Heading.Name, "name|names|full name|your name"),
        (Heading.Agent, "agent|agents|person|persons|people|who|participant|participants|reviewer|reviewers|bidder|member|pc member"
            + "|student|students|voter|heir|heirs|sibling|player|employee|worker|staff|volunteer|respondent|user"
            + "|attendee|applicant|pupil|camper|faculty|tutor|instructor"),
        (Heading.AgentId, "response id|respondent id|ta id|roll no|roll number|net id|netid"),
        (Heading.GivenName, "given name|first name|firstname|first|forename|recipient first name"),
        (Heading.FamilyName, "family name|last name|lastname|last|surname|recipient last name"),
        (Heading.Email, "email|e mail|email address|e mail address|username|recipient email"),
        (Heading.Item, "item|items|good|goods|object|objects|thing|things|what|asset|assets|lot|paper|papers|submission|submissions"
            + "|proposal|shift|shifts|slot|slots|time slot|course|courses|project|projects|task|tasks|topic|option|alternative|date|day"
            + "|chore|chores|duty|activity|event|elective"),
        (Heading.Title, "title"),
        (Heading.Id, "id|no|nr|number|index|unnamed 0"),
        (Heading.Value, "value|values|valuation|bid|bids|preference|pref|score|points|utility|rating|worth|answer|response|availability"),
        (Heading.Rank, "rank|ranking|choice|priority|preference rank|preference order|choice number"),
        (Heading.Timestamp, "timestamp|time stamp|submitted at|start time|completion time"),
        (Heading.Bookkeeping, "last modified time|responded on|submitted on|created at|updated at|ip address|quiz feedback"),
        (Heading.Notes, "note|notes|comment|comments|remark|remarks|description|details|phone number"),
        (Heading.Total, "total|totals|grand total|subtotal|total points|points total|total value|total score|row total|column total"
            + "|sum|count|average|avg|mean|points left|remaining"),
        (Heading.Price, "price|cost|estimate|estimated value|appraisal|appraised|appraised value|market value"),
        (Heading.Most, "max|maximum|capacity|limit|at most"),
        (Heading.Fewest, "min|minimum|at least"),
    ];

    private static (Heading, string)[] InGerman =>
    [
        (Heading.Agent, "teilnehmer"),
        (Heading.GivenName, "vorname"),
        (Heading.FamilyName, "nachname"),
        (Heading.Email, "e mail adresse"),
        (Heading.Item, "gegenstand|objekt|artikel|schicht|kurs|termin|datum"),
        (Heading.Title, "titel"),
        (Heading.Value, "wert|punkte"),
        (Heading.Rank, "rang"),
        (Heading.Timestamp, "zeitstempel|startzeit|fertigstellungszeit"),
        (Heading.Bookkeeping, "zeitpunkt der letzten anderung"),
        (Heading.Notes, "notiz|notizen|bemerkung|bemerkungen|anmerkung|anmerkungen|kommentar|kommentare|beschreibung"),
        (Heading.Total, "summe|gesamt|gesamtsumme|insgesamt|anzahl"),
        (Heading.Price, "preis"),
    ];

    private static (Heading, string)[] InFrench =>
    [
        (Heading.Name, "nom"),
        (Heading.Agent, "personne"),
        (Heading.GivenName, "prenom"),
        (Heading.FamilyName, "nom de famille"),
        (Heading.Email, "adresse e mail|courriel|adresse de messagerie"),
        (Heading.Item, "objet|article|creneau|cours"),
        (Heading.Title, "titre"),
        (Heading.Value, "valeur"),
        (Heading.Timestamp, "horodateur|heure de debut|heure de fin"),
        (Heading.Bookkeeping, "heure de la derniere modification"),
        (Heading.Notes, "remarque|remarques|commentaire|commentaires"),
        (Heading.Total, "somme|totaux"),
        (Heading.Price, "prix"),
    ];

    private static (Heading, string)[] InSpanishAndPortuguese =>
    [
        (Heading.Name, "nombre|nome"),
        (Heading.Agent, "persona|pessoa|participante"),
        (Heading.FamilyName, "apellido|apellidos"),
        (Heading.Email, "correo electronico|direccion de correo electronico"),
        (Heading.Item, "objeto|articulo|turno|curso|fecha"),
        (Heading.Title, "titulo"),
        (Heading.Value, "valor"),
        (Heading.Timestamp, "marca temporal|carimbo de data hora|hora de inicio|hora de finalizacion|hora de conclusao"),
        (Heading.Notes, "notas|comentario|comentarios|observaciones|observacoes"),
        (Heading.Price, "precio"),
    ];

    private static (Heading, string)[] InItalian =>
    [
        (Heading.Agent, "partecipante"),
        (Heading.FamilyName, "cognome"),
        (Heading.Email, "indirizzo email"),
        (Heading.Item, "oggetto|corso"),
        (Heading.Title, "titolo"),
        (Heading.Value, "valore"),
        (Heading.Timestamp, "informazioni cronologiche|ora di inizio|ora di completamento"),
        (Heading.Notes, "commenti"),
        (Heading.Total, "totale|somma"),
        (Heading.Price, "prezzo"),
    ];

    private static (Heading, string)[] InDutch =>
    [
        (Heading.Name, "naam"),
        (Heading.Agent, "persoon|deelnemer"),
        (Heading.GivenName, "voornaam"),
        (Heading.FamilyName, "achternaam"),
        (Heading.Email, "e mailadres"),
        (Heading.Item, "voorwerp|dienst"),
        (Heading.Value, "waarde"),
        (Heading.Timestamp, "tijdstempel|begintijd|tijd van voltooien"),
        (Heading.Notes, "opmerking|opmerkingen"),
        (Heading.Total, "totaal"),
    ];

    private static (Heading, string)[] InOthers =>
    [
        (Heading.Name, "navn|namn|nimi|imie i nazwisko|имя"),
        (Heading.Agent, "osoba"),
        (Heading.Item, "przedmiot"),
        (Heading.Timestamp, "tidsstampel|sygnatura czasowa"),
        (Heading.Notes, "uwagi"),
        (Heading.Total, "totalt|summa|razem|celkem|yhteensa|итого"),
    ];
}
