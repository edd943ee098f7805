(* The controller's side of R7 Studio's mailbox, in IEC 61131-3 Structured Text.
   docs/controller.md says how to wire it, and docs/mailbox.md what it does.
   It has not run on a physical controller.

   You call R7_Mailbox, which is the last block here. It calls the parts before it, each once in a cycle.
   If your code for hook 2 stands above that call, you also call R7_MessageGate. R7_Example.st is a whole program.
   Only R7_Sender changes what goes to a station, and only R7_MessageRelay sends a message.
   Each part declares the constants that it uses, so that no global variable is needed. *)

TYPE
    (* The registers that the Modbus/TCP server serves. Lower the upper bound if the controller has fewer,
       and set RegisterCount to match. *)
    R7_Registers : ARRAY [0..16383] OF WORD;

    (* Hook 1. In a frame, byte 2k is the low half of word k. *)
    R7_Station : STRUCT
        Address : DINT; (* yours: the station address, 3 to 239, rising from entry to entry *)
        Online : BOOL; (* yours: the station answered in this cycle *)
        Response : ARRAY [0..7] OF WORD; (* yours: the frame that it sent *)
        Own : ARRAY [0..7] OF WORD; (* yours: the frame that your program wants to send *)
        Command : ARRAY [0..7] OF WORD; (* the block's: the frame to send in its place *)
        Inputs : ARRAY [0..7] OF WORD; (* the block's: the last DATA_RWA response without an alarm, for your program *)
        Fresh : BOOL; (* the block's: Inputs came in this cycle *)
    END_STRUCT;
    R7_Stations : ARRAY [0..61] OF R7_Station;

    (* Hook 2. *)
    R7_Message : STRUCT
        Wired : BOOL; (* yours: TRUE if your code sends these messages *)
        Send : BOOL; (* the block's: send the request once when this rises *)
        Station : DINT; (* the block's *)
        RequestLength : DINT; (* the block's: in bytes *)
        Request : ARRAY [0..79] OF WORD; (* the block's *)
        Done : BOOL; (* yours: a response has come, even an error response; cleared once Send has fallen *)
        Failed : BOOL; (* yours: none will come; cleared once Send has fallen *)
        ResponseLength : DINT; (* yours: in bytes *)
        Response : ARRAY [0..79] OF WORD; (* yours *)
    END_STRUCT;

    (* The block's own: what it knows of each station. *)
    R7_Slot : STRUCT
        LiveAt : DINT; (* its first live register *)
        Foreign : BOOL; (* nothing is sent to it *)
        OtherVendor : BOOL;
        DriveLeft : DINT; (* DATA_RWA frames of yours that must pass before it no longer counts as a drive *)
        Unconnected : BOOL;
        ConnectedByPc : BOOL;

        Wanted : DINT; (* who has a frame to send in place of yours *)
        Want : ARRAY [0..7] OF WORD;
        SentAgo : DINT; (* cycles since that frame first went out; -1 before *)
        Sends : DINT; (* how often it has *)
        Lag : DINT; (* cycles after which a response can only be to it *)
        Answered : BOOL; (* this cycle's response is its answer *)
        Quiet : DINT; (* cycles since any frame of yours was displaced *)
        InRow : DINT; (* frames that were displaced in a row at that time *)
        Burst : DINT; (* frames in a row that the station needs for an answer *)
        LastOwn : ARRAY [0..7] OF WORD;
        Delivered : DINT; (* how often LastOwn has had its turn *)
        NeededUs : DINT; (* for how long every frame of yours has been needed *)

        CopyLeft : DINT; (* microseconds for which the PC's DATA_RWA still holds *)
        Copy : ARRAY [0..7] OF WORD;
        Monitor : ARRAY [0..1] OF DINT; (* an LC2's monitor outputs *)

        IdStep : DINT; (* 0 to 6 while it is being read *)
        Identity : ARRAY [0..21] OF WORD; (* vendor, device and version in two words each, then the serial number *)
    END_STRUCT;
    R7_Slots : ARRAY [0..61] OF R7_Slot;

    (* The block's own: what its parts share. *)
    R7_Box : STRUCT
        Started : BOOL;
        SetupError : DINT;
        Count : DINT; (* StationCount, as it was at the start *)
        Compact : BOOL; (* likewise *)
        CycleUs : DINT;
        CycleLow : DINT;
        CycleHigh : DINT;
        Maintenance : BOOL;
        MayDisplace : BOOL;
        ClaimSeen : WORD;
        LeaseLeft : DINT; (* in microseconds *)
        RestartSeen : BOOL; (* so that input is wired *)
        Starts : DINT; (* both count to 255, and tell a PC that its output was ended *)
        KeyOffs : DINT;

        Kind : DINT; (* of the request that is under way *)
        Internal : BOOL; (* it is the block's own, and no PC waits for it *)
        Number : WORD;
        Slot : DINT;
        Length : DINT; (* in bytes *)
        Request : ARRAY [0..79] OF WORD;
        AgeUs : DINT;
        IsWithHook : BOOL; (* its message has been handed to hook 2 *)
        Result : DINT;
        Cause : DINT; (* of a result other than done *)
        AnswerLength : DINT; (* in bytes *)
        Answer : ARRAY [0..79] OF WORD;

        LaneCount : DINT;
        RingAt : DINT;
        Pages : DINT; (* of each lane *)
        HistoryDepth : DINT;
        LaneSlot : ARRAY [0..3] OF DINT; (* -1 if free *)
        LaneIdle : ARRAY [0..3] OF DINT; (* how many requests ago it was asked for *)
        LanePage : ARRAY [0..3] OF DINT;
        LaneBroken : ARRAY [0..3] OF BOOL; (* the last cycle is not in the ring *)
        LaneIsNew : ARRAY [0..3] OF BOOL; (* its history is another station's *)
    END_STRUCT;
END_TYPE

FUNCTION R7_Low : DINT
VAR_INPUT
    Value : WORD;
END_VAR
    R7_Low := WORD_TO_DINT(Value AND 16#00FF);
END_FUNCTION

FUNCTION R7_High : DINT
VAR_INPUT
    Value : WORD;
END_VAR
    R7_High := WORD_TO_DINT(SHR(Value, 8));
END_FUNCTION

(* The mask if the condition holds, and otherwise no bit. *)
FUNCTION R7_Flag : WORD
VAR_INPUT
    Condition : BOOL;
    Mask : WORD;
END_VAR
    R7_Flag := 16#0000;
    IF Condition THEN
        R7_Flag := Mask;
    END_IF;
END_FUNCTION

(* CMD_ALM, from word 1 of a response. *)
FUNCTION R7_Alarm : DINT
VAR_INPUT
    CmdStat : WORD;
END_VAR
    R7_Alarm := R7_High(CmdStat) MOD 16;
END_FUNCTION

(* Whether a message only reads, by its subfunction, model code and command. *)
FUNCTION R7_OnlyReads : BOOL
VAR_INPUT
    Subfunction : DINT;
    Model : DINT;
    Code : DINT;
END_VAR
VAR CONSTANT
    SUB_READ_MEMORY : DINT := 1;
    SUB_VENDOR : DINT := 127;
    MODEL_LC2 : DINT := 1;
    MODEL_STYVS1 : DINT := 2;
    READ_AVERAGING : DINT := 5;
    READ_FILTER : DINT := 10;
    READ_EXCITATION : DINT := 12;
    READ_POINT_COUNT : DINT := 4;
    READ_POINTS : DINT := 6;
    READ_BIAS : DINT := 8;
    READ_GAIN : DINT := 10;
    READ_OFFSET : DINT := 11;
    READ_SPAN : DINT := 12;
END_VAR

    R7_OnlyReads := Subfunction = SUB_READ_MEMORY;
    IF Subfunction = SUB_VENDOR AND Model = MODEL_LC2 THEN
        R7_OnlyReads := Code = READ_AVERAGING OR Code = READ_FILTER OR Code = READ_EXCITATION;
    ELSIF Subfunction = SUB_VENDOR AND Model = MODEL_STYVS1 THEN
        R7_OnlyReads := Code = READ_POINT_COUNT OR Code = READ_POINTS OR Code = READ_BIAS OR Code = READ_GAIN
            OR Code = READ_OFFSET OR Code = READ_SPAN;
    END_IF;
END_FUNCTION

(* Checks the set-up. Box.SetupError says what is wrong with it. *)
FUNCTION_BLOCK R7_SetupCheck
VAR_INPUT
    StationCount : DINT;
    CycleUs : DINT;
    RegisterCount : DINT;
    Compact : BOOL;
    Lanes : DINT;
END_VAR
VAR_IN_OUT
    Box : R7_Box;
    Stations : R7_Stations;
END_VAR
VAR
    i : DINT;
    Previous : DINT;
    PageCount : DINT;
END_VAR
VAR CONSTANT
    REG_LIVE : DINT := 256;
    REG_RINGS : DINT := 2816; (* unless the layout is compact *)
    LIVE_SIZE : DINT := 10;
    MOST_STATIONS : DINT := 62;
    MOST_LANES : DINT := 4;
    PAGE_SIZE : DINT := 125;
    LOWEST_ADDRESS : DINT := 3;
    HIGHEST_ADDRESS : DINT := 239;
END_VAR

    Box.SetupError := 0;
    Box.Compact := Compact;
    Box.Count := StationCount;
    IF StationCount < 1 OR StationCount > MOST_STATIONS THEN
        Box.SetupError := 1;
        Box.Count := 0;
    END_IF;

    Previous := LOWEST_ADDRESS - 1;
    FOR i := 0 TO Box.Count - 1 DO
        IF Stations[i].Address <= Previous OR Stations[i].Address > HIGHEST_ADDRESS THEN
            Box.SetupError := 2;
        END_IF;
        Previous := Stations[i].Address;
    END_FOR;

    IF CycleUs < 125 OR CycleUs > 64000 THEN
        Box.SetupError := 3;
    END_IF;

    Box.RingAt := REG_RINGS;
    IF Compact THEN
        Box.RingAt := REG_LIVE + LIVE_SIZE * Box.Count;
    END_IF;
    IF RegisterCount < Box.RingAt OR RegisterCount > 65536 THEN
        Box.SetupError := 4;
    END_IF;
    IF Lanes < 0 OR Lanes > MOST_LANES THEN
        Box.SetupError := 5;
    END_IF;

    (* A lane needs two pages at least. *)
    PageCount := MAX(0, RegisterCount - Box.RingAt) / PAGE_SIZE;
    Box.LaneCount := MIN(Lanes, MIN(Box.Count, PageCount / 2));
    Box.Pages := PageCount / MAX(1, Box.LaneCount);
END_FUNCTION_BLOCK

(* Starts afresh. Nothing that was waiting, driven or known before the start outlives it. *)
FUNCTION_BLOCK R7_Start
VAR_IN_OUT
    Box : R7_Box;
    Slots : R7_Slots;
    Stations : R7_Stations;
    Registers : R7_Registers;
END_VAR
VAR
    i : DINT;
    k : DINT;
    Address : DINT;
END_VAR
VAR CONSTANT
    REG_LONGEST : DINT := 4;
    REG_CAUSE : DINT := 7;
    REG_STATIONS : DINT := 8;
    REG_CLAIM : DINT := 26;
    REG_REQUEST_NUMBER : DINT := 32;
    REG_ANSWER_NUMBER : DINT := 128;
    REG_RESULT : DINT := 129;
    REG_LIVE : DINT := 256;
    LIVE_SIZE : DINT := 10;
    LIVE_FLAG : DINT := 9;
    MOST_BYTES : DINT := 160;
    MOST_LANES : DINT := 4;
    KIND_NONE : DINT := 0;
    RESULT_NO_ANSWER : DINT := 2;
    CAUSE_RESTART : DINT := 12;
    WANT_NOTHING : DINT := 0;
    MONITOR_ON : DINT := 1;
    MONITOR_TO_CANCEL : DINT := 2;
    PAGE_SIZE : DINT := 125;
    LONG_AGO : DINT := 1000; (* where counts of cycles stop *)
END_VAR

    (* What a PC wrote before this start counts as dealt with, and as unanswered. *)
    Box.Number := Registers[REG_REQUEST_NUMBER];
    Box.ClaimSeen := Registers[REG_CLAIM];
    Box.Kind := KIND_NONE;
    Box.LeaseLeft := 0;
    Box.Starts := (Box.Starts + 1) MOD 256;
    FOR k := 0 TO Box.RingAt - 1 DO
        Registers[k] := 16#0000;
    END_FOR;
    Registers[REG_LONGEST] := DINT_TO_WORD(MOST_BYTES);
    Registers[REG_CLAIM] := Box.ClaimSeen;
    Registers[REG_REQUEST_NUMBER] := Box.Number;
    Registers[REG_RESULT] := DINT_TO_WORD(RESULT_NO_ANSWER);
    Registers[REG_CAUSE] := DINT_TO_WORD(CAUSE_RESTART);
    Registers[REG_ANSWER_NUMBER] := Box.Number;
    FOR k := 0 TO (Box.RingAt - REG_LIVE) / LIVE_SIZE - 1 DO
        Registers[REG_LIVE + LIVE_SIZE * k + LIVE_FLAG] := 16#0001;
    END_FOR;

    FOR i := 0 TO Box.Count - 1 DO
        Address := Stations[i].Address;
        k := REG_STATIONS + Address / 16;
        Registers[k] := Registers[k] OR SHL(DINT_TO_WORD(1), Address MOD 16);
        Slots[i].LiveAt := REG_LIVE + LIVE_SIZE * Address;
        IF Box.Compact THEN
            Slots[i].LiveAt := REG_LIVE + LIVE_SIZE * i;
        END_IF;

        Slots[i].OtherVendor := FALSE;
        Slots[i].ConnectedByPc := FALSE;
        Slots[i].Wanted := WANT_NOTHING;
        Slots[i].SentAgo := -1;
        Slots[i].Quiet := LONG_AGO;
        Slots[i].Burst := 1;
        Slots[i].Delivered := 0;
        Slots[i].NeededUs := 0;
        Slots[i].CopyLeft := 0;
        Slots[i].IdStep := 0;
        FOR k := 0 TO 1 DO
            IF Slots[i].Monitor[k] = MONITOR_ON THEN
                Slots[i].Monitor[k] := MONITOR_TO_CANCEL;
            END_IF;
        END_FOR;
    END_FOR;

    FOR k := 0 TO Box.LaneCount * Box.Pages - 1 DO
        Registers[Box.RingAt + PAGE_SIZE * k + 2] := 16#0000; (* the page's count of samples *)
    END_FOR;
    FOR k := 0 TO MOST_LANES - 1 DO
        Box.LaneSlot[k] := -1;
        Box.LaneIdle[k] := LONG_AGO;
        Box.LanePage[k] := 0;
    END_FOR;
    Box.Started := TRUE;
END_FUNCTION_BLOCK

(* Says what this controller can do, and admits one PC at a time. *)
FUNCTION_BLOCK R7_Header
VAR_INPUT
    MessageHook : BOOL;
    GiveBack : BOOL;
    KeepIdentities : BOOL;
    OnePc : BOOL;
    AnswersInInputs : BOOL;
END_VAR
VAR_IN_OUT
    Box : R7_Box;
    Registers : R7_Registers;
END_VAR
VAR
    IsOwner : BOOL;
END_VAR
VAR CONSTANT
    REG_SIGNATURE : DINT := 0;
    REG_VERSION : DINT := 2;
    REG_FLAGS : DINT := 3;
    REG_STATE : DINT := 5;
    REG_ENDINGS : DINT := 6;
    REG_MARK : DINT := 24;
    REG_CLAIM : DINT := 26;
    REG_OWNER : DINT := 28;
    REG_LEASE : DINT := 30;
    LEASE_US : DINT := 5000000;
    RELAYS_COMMANDS : WORD := 16#0001;
    RELAYS_MESSAGES : WORD := 16#0002;
    GIVES_BACK : WORD := 16#0004;
    BUFFERS_SAMPLES : WORD := 16#0008;
    KEEPS_IDENTITIES : WORD := 16#0010;
    ADMITS_ONE_PC : WORD := 16#0020;
    ANSWERS_IN_INPUTS : WORD := 16#0040;
    IS_COMPACT : WORD := 16#0080;
    MAINTENANCE_OFF : WORD := 16#0001;
    HOOK_MISSING : WORD := 16#0002;
    RESTART_UNWIRED : WORD := 16#0004;
    TELLS_CAUSES : WORD := 16#0008;
END_VAR

    Registers[REG_FLAGS] := R7_Flag(Box.MayDisplace, RELAYS_COMMANDS) OR R7_Flag(MessageHook, RELAYS_MESSAGES)
        OR R7_Flag(GiveBack, GIVES_BACK) OR R7_Flag(Box.LaneCount > 0, BUFFERS_SAMPLES)
        OR R7_Flag(KeepIdentities, KEEPS_IDENTITIES) OR R7_Flag(OnePc, ADMITS_ONE_PC)
        OR R7_Flag(AnswersInInputs, ANSWERS_IN_INPUTS) OR R7_Flag(Box.Compact, IS_COMPACT);
    Registers[REG_STATE] := R7_Flag(NOT Box.Maintenance, MAINTENANCE_OFF) OR R7_Flag(NOT MessageHook, HOOK_MISSING)
        OR R7_Flag(NOT Box.RestartSeen, RESTART_UNWIRED) OR TELLS_CAUSES;
    Registers[REG_ENDINGS] := DINT_TO_WORD(256 * Box.KeyOffs + Box.Starts);
    Registers[REG_SIGNATURE] := 16#5237;
    Registers[REG_SIGNATURE + 1] := 16#4D33;
    Registers[REG_VERSION] := 16#0001;

    (* A claim is granted if the mailbox is free, or is that PC's already. *)
    Box.LeaseLeft := MAX(0, Box.LeaseLeft - Box.CycleUs);
    IF OnePc AND Registers[REG_CLAIM] <> Box.ClaimSeen THEN
        Box.ClaimSeen := Registers[REG_CLAIM];
        IsOwner := Registers[REG_MARK] = Registers[REG_OWNER] AND Registers[REG_MARK + 1] = Registers[REG_OWNER + 1];
        IF Box.LeaseLeft = 0 OR IsOwner THEN
            Registers[REG_OWNER] := Registers[REG_MARK];
            Registers[REG_OWNER + 1] := Registers[REG_MARK + 1];
            Box.LeaseLeft := LEASE_US;
        END_IF;
    END_IF;
    IF Box.LeaseLeft = 0 THEN
        Registers[REG_OWNER] := 16#0000;
        Registers[REG_OWNER + 1] := 16#0000;
    END_IF;
    Registers[REG_LEASE] := DINT_TO_WORD(Box.LeaseLeft / 1000);
END_FUNCTION_BLOCK

(* Looks at each station's response, and fills its live registers. *)
FUNCTION_BLOCK R7_Listener
VAR_IN_OUT
    Box : R7_Box;
    Slots : R7_Slots;
    Stations : R7_Stations;
    Registers : R7_Registers;
END_VAR
VAR
    i : DINT;
    k : DINT;
    Code : DINT;
    HasAlarm : BOOL;
    IsLost : BOOL;
    IsReady : BOOL;
    IsEcho : BOOL;
    Tag : WORD;
END_VAR
VAR CONSTANT
    LIVE_FLAG : DINT := 9;
    CMD_ID_RD : DINT := 3;
    CMD_CONNECT : DINT := 14;
    CMD_DISCONNECT : DINT := 15;
    CMD_DATA_RWA : DINT := 32;
    FIRST_ALARM : DINT := 8; (* lower values of CMD_ALM are warnings *)
    PHASE_ERROR : DINT := 12;
    LONGEST_LAG : DINT := 4; (* cycles from a command to its response *)
    LONG_AGO : DINT := 1000; (* where counts of cycles stop *)
    CMDRDY : WORD := 16#0004;
    DRIVE_FRAMES : DINT := 32; (* a drive's watchdog stays at 0 for fewer *)
END_VAR

    FOR i := 0 TO Box.Count - 1 DO
        Code := R7_Low(Stations[i].Response[0]);
        HasAlarm := R7_Alarm(Stations[i].Response[1]) >= FIRST_ALARM;
        IsLost := NOT Stations[i].Online OR R7_Alarm(Stations[i].Response[1]) = PHASE_ERROR;
        Slots[i].Quiet := MIN(LONG_AGO, Slots[i].Quiet + 1);
        Slots[i].CopyLeft := MAX(0, Slots[i].CopyLeft - Box.CycleUs);

        (* A module that went away, or has lost its connection, may come back as another unit. *)
        IF IsLost THEN
            Slots[i].IdStep := 0;
            Slots[i].OtherVendor := FALSE;
            Slots[i].CopyLeft := 0;
        END_IF;
        IF Stations[i].Online AND (Code = CMD_DATA_RWA OR IsLost) THEN
            Slots[i].Unconnected := IsLost;
        END_IF;
        IF NOT Stations[i].Online OR R7_Low(Stations[i].Own[0]) = CMD_CONNECT THEN
            Slots[i].ConnectedByPc := FALSE;
        END_IF;

        (* No module takes a code above DATA_RWA or a watchdog in byte 1, so that is a drive. *)
        IF WORD_TO_DINT(Stations[i].Own[0]) > CMD_DATA_RWA THEN
            Slots[i].DriveLeft := DRIVE_FRAMES;
        ELSIF WORD_TO_DINT(Stations[i].Own[0]) = CMD_DATA_RWA THEN
            Slots[i].DriveLeft := MAX(0, Slots[i].DriveLeft - 1);
        END_IF;
        Slots[i].Foreign := Slots[i].OtherVendor OR Slots[i].DriveLeft > 0;

        (* Whether this is the answer to the frame that went out in place of yours. *)
        IF Slots[i].SentAgo >= 0 THEN
            Slots[i].SentAgo := MIN(LONG_AGO, Slots[i].SentAgo + 1);
        END_IF;
        IsReady := Code = CMD_DISCONNECT OR HasAlarm OR (Stations[i].Response[1] AND CMDRDY) <> 16#0000;
        IsEcho := Code = R7_Low(Slots[i].Want[0])
            AND (Code <> CMD_ID_RD OR HasAlarm OR Stations[i].Response[2] = Slots[i].Want[2]);
        Slots[i].Answered := Stations[i].Online AND Slots[i].SentAgo >= Slots[i].Lag AND IsReady AND IsEcho;

        Tag := R7_Flag(Box.Compact, DINT_TO_WORD(256 * Stations[i].Address));
        IF Stations[i].Online AND Code = CMD_DATA_RWA THEN
            Registers[Slots[i].LiveAt] := DINT_TO_WORD(Box.CycleLow);
            FOR k := 0 TO 7 DO
                Registers[Slots[i].LiveAt + 1 + k] := Stations[i].Response[k];
            END_FOR;
            Registers[Slots[i].LiveAt + LIVE_FLAG] := Tag;
        ELSIF NOT Stations[i].Online OR Slots[i].Quiet > LONGEST_LAG THEN
            Registers[Slots[i].LiveAt + LIVE_FLAG] := Tag OR 16#0001;
        END_IF;
    END_FOR;
END_FUNCTION_BLOCK

(* Reads each station's vendor, device code and version, and then its serial number in parts of eight bytes. *)
FUNCTION_BLOCK R7_IdentityReader
VAR_INPUT
    KeepIdentities : BOOL;
END_VAR
VAR_IN_OUT
    Box : R7_Box;
    Slots : R7_Slots;
    Stations : R7_Stations;
END_VAR
VAR
    i : DINT;
    k : DINT;
    Asked : WORD;
    Size : DINT;
    First : DINT;
    HasEnded : BOOL;
END_VAR
VAR CONSTANT
    CMD_ID_RD : DINT := 3;
    FIRST_ALARM : DINT := 8; (* lower values of CMD_ALM are warnings *)
    WANT_NOTHING : DINT := 0;
    WANT_IDENTITY : DINT := 1;
    ID_KNOWN : DINT := 7;
    ID_GIVEN_UP : DINT := 8;
    ID_SERIAL : DINT := 6;
    SERIAL_STEP : DINT := 3;
    MG_VENDOR : WORD := 16#0021;
    MOST_SENDS : DINT := 32;
END_VAR

    FOR i := 0 TO Box.Count - 1 DO
        IF Slots[i].IdStep < SERIAL_STEP THEN
            Asked := DINT_TO_WORD(Slots[i].IdStep + 1);
            Size := 4;
            First := 2 * Slots[i].IdStep;
        ELSE
            Asked := DINT_TO_WORD(ID_SERIAL + 256 * 8 * (Slots[i].IdStep - SERIAL_STEP));
            Size := 8;
            First := 2 * SERIAL_STEP + 4 * (Slots[i].IdStep - SERIAL_STEP);
        END_IF;

        IF Slots[i].Wanted = WANT_NOTHING THEN
            IF KeepIdentities AND Slots[i].IdStep < ID_KNOWN AND Stations[i].Fresh AND NOT Slots[i].Foreign THEN
                FOR k := 0 TO 7 DO
                    Slots[i].Want[k] := 16#0000;
                END_FOR;
                Slots[i].Want[0] := DINT_TO_WORD(CMD_ID_RD);
                Slots[i].Want[2] := Asked;
                Slots[i].Want[3] := DINT_TO_WORD(Size);
                Slots[i].Wanted := WANT_IDENTITY;
                Slots[i].SentAgo := -1;
            END_IF;
        ELSIF Slots[i].Wanted = WANT_IDENTITY THEN
            IF NOT KeepIdentities OR NOT Stations[i].Online OR Slots[i].Unconnected OR Slots[i].Want[2] <> Asked THEN
                Slots[i].Wanted := WANT_NOTHING;
            ELSIF Slots[i].Answered AND R7_Alarm(Stations[i].Response[1]) < FIRST_ALARM THEN
                FOR k := First TO 21 DO
                    Slots[i].Identity[k] := 16#0000;
                END_FOR;
                HasEnded := FALSE;
                FOR k := 0 TO Size / 2 - 1 DO
                    Slots[i].Identity[First + k] := Stations[i].Response[4 + k];
                    HasEnded := HasEnded OR R7_High(Stations[i].Response[4 + k]) = 0;
                END_FOR;

                Slots[i].Wanted := WANT_NOTHING;
                Slots[i].OtherVendor := Slots[i].Identity[0] <> MG_VENDOR OR Slots[i].Identity[1] <> 16#0000;
                IF HasEnded AND Slots[i].IdStep >= SERIAL_STEP THEN
                    Slots[i].IdStep := ID_KNOWN;
                ELSE
                    Slots[i].IdStep := Slots[i].IdStep + 1;
                END_IF;
            ELSIF Slots[i].SentAgo >= 0 AND Slots[i].Sends > MOST_SENDS THEN
                Slots[i].Wanted := WANT_NOTHING;
                Slots[i].IdStep := ID_GIVEN_UP;
            END_IF;
        END_IF;
    END_FOR;
END_FUNCTION_BLOCK

(* Cancels an LC2's monitor output once the key is off, or after a restart. Until then, your program sees a false load. *)
FUNCTION_BLOCK R7_MonitorGuard
VAR_INPUT
    MessageHook : BOOL;
END_VAR
VAR_IN_OUT
    Box : R7_Box;
    Slots : R7_Slots;
    Stations : R7_Stations;
END_VAR
VAR
    i : DINT;
    Channel : DINT;
    Due : DINT; (* 2 * slot + channel, or -1 *)
    Last : DINT; (* the one that was tried last *)
    PauseLeft : DINT;
END_VAR
VAR CONSTANT
    KIND_NONE : DINT := 0;
    KIND_MESSAGE : DINT := 2;
    RESULT_OPEN : DINT := -1; (* there is none yet *)
    MONITOR_ON : DINT := 1;
    MONITOR_TO_CANCEL : DINT := 2;
    MESSAGE_FUNCTION : DINT := 66;
    SUB_VENDOR : DINT := 127;
    MODEL_LC2 : DINT := 1;
    LC2_CANCEL_MONITOR : DINT := 7;
    RETRY_US : DINT := 1000000; (* after a failure, so that PCs have their turn *)
END_VAR

    Due := -1;
    FOR i := Box.Count - 1 TO 0 BY -1 DO
        FOR Channel := 1 TO 0 BY -1 DO
            IF Slots[i].Monitor[Channel] = MONITOR_ON AND NOT Box.Maintenance THEN
                Slots[i].Monitor[Channel] := MONITOR_TO_CANCEL;
            END_IF;
            (* The next after the last, so that one which keeps failing holds up no other. *)
            IF Slots[i].Monitor[Channel] = MONITOR_TO_CANCEL AND Stations[i].Online AND NOT Slots[i].Foreign
                    AND (Due <= Last OR 2 * i + Channel > Last) THEN
                Due := 2 * i + Channel;
            END_IF;
        END_FOR;
    END_FOR;

    IF Box.Kind <> KIND_NONE THEN
        RETURN;
    END_IF;
    PauseLeft := MAX(0, PauseLeft - Box.CycleUs);
    IF Slots[Last / 2].Monitor[Last MOD 2] <> MONITOR_TO_CANCEL THEN
        PauseLeft := 0;
    END_IF;

    IF Due >= 0 AND PauseLeft = 0 AND MessageHook THEN
        Last := Due;
        PauseLeft := RETRY_US;
        Box.Kind := KIND_MESSAGE;
        Box.Internal := TRUE;
        Box.IsWithHook := FALSE;
        Box.Slot := Due / 2;
        Box.AgeUs := 0;
        Box.Result := RESULT_OPEN;

        Box.Length := 16;
        Box.Request[0] := DINT_TO_WORD(256 * MESSAGE_FUNCTION + Stations[Box.Slot].Address);
        Box.Request[1] := 16#0000;
        Box.Request[2] := DINT_TO_WORD(SUB_VENDOR);
        Box.Request[3] := 16#2100; (* the protocol ID *)
        Box.Request[4] := 16#0000;
        Box.Request[5] := 16#0400; (* four bytes follow *)
        Box.Request[6] := DINT_TO_WORD(256 * MODEL_LC2);
        Box.Request[7] := DINT_TO_WORD(256 * LC2_CANCEL_MONITOR + 1 + Due MOD 2);
    END_IF;
END_FUNCTION_BLOCK

(* Takes a PC's new request, or its withdrawal of one. Every other part uses only the copy in Box. *)
FUNCTION_BLOCK R7_Intake
VAR_INPUT
    GiveBack : BOOL;
END_VAR
VAR_IN_OUT
    Box : R7_Box;
    Slots : R7_Slots;
    Stations : R7_Stations;
    Registers : R7_Registers;
END_VAR
VAR
    i : DINT;
    IsNew : BOOL;
    IsWithdrawn : BOOL;
END_VAR
VAR CONSTANT
    REG_REQUEST_NUMBER : DINT := 32;
    REG_KIND : DINT := 33;
    REG_STATION : DINT := 34;
    REG_LENGTH : DINT := 35;
    REG_REQUEST : DINT := 36;
    REG_ANSWER_NUMBER : DINT := 128;
    MOST_BYTES : DINT := 160;
    KIND_NONE : DINT := 0;
    KIND_MESSAGE : DINT := 2;
    KIND_GIVE_BACK : DINT := 3;
    RESULT_OPEN : DINT := -1; (* there is none yet *)
    RESULT_DONE : DINT := 0;
    RESULT_NO_STATION : DINT := 1;
    RESULT_NO_ANSWER : DINT := 2;
    RESULT_TOO_LONG : DINT := 4;
    CAUSE_NONE : DINT := 0;
    CAUSE_WITHDRAWN : DINT := 13;
    LEASE_US : DINT := 5000000;
END_VAR

    IsNew := Box.Kind = KIND_NONE AND Registers[REG_REQUEST_NUMBER] <> 16#0000
        AND Registers[REG_REQUEST_NUMBER] <> Registers[REG_ANSWER_NUMBER];
    IF IsNew THEN
        Box.Number := Registers[REG_REQUEST_NUMBER];
        Box.Kind := WORD_TO_DINT(Registers[REG_KIND]);
        Box.Internal := FALSE;
        Box.IsWithHook := FALSE;
        Box.Cause := CAUSE_NONE;
        Box.Length := WORD_TO_DINT(Registers[REG_LENGTH]);
        FOR i := 0 TO MOST_BYTES / 2 - 1 DO
            Box.Request[i] := Registers[REG_REQUEST + i];
        END_FOR;
        Box.Slot := -1;
        FOR i := 0 TO Box.Count - 1 DO
            IF Stations[i].Address = WORD_TO_DINT(Registers[REG_STATION]) THEN
                Box.Slot := i;
            END_IF;
        END_FOR;
        Box.AgeUs := 0;
        Box.AnswerLength := 0;
        IF Box.LeaseLeft > 0 THEN
            Box.LeaseLeft := LEASE_US;
        END_IF;

        Box.Result := RESULT_OPEN;
        IF Box.Slot < 0 THEN
            Box.Result := RESULT_NO_STATION;
        ELSIF Box.Length > MOST_BYTES THEN
            Box.Result := RESULT_TOO_LONG;
        ELSIF Box.Kind = KIND_GIVE_BACK AND GiveBack THEN
            Slots[Box.Slot].CopyLeft := 0;
            Box.Result := RESULT_DONE;
        END_IF;
        IF Box.Kind = KIND_NONE THEN
            Box.Kind := -1; (* like any other unknown kind, it must get an answer *)
        END_IF;
    END_IF;

    (* A PC that has given up turns its request into a give-back with a length. The controller has then stood still,
       for all that we know, and anything may have happened. *)
    IsWithdrawn := Box.Kind <> KIND_NONE AND NOT Box.Internal AND WORD_TO_DINT(Registers[REG_KIND]) = KIND_GIVE_BACK
        AND Registers[REG_LENGTH] <> 16#0000;
    IF IsWithdrawn THEN
        FOR i := 0 TO Box.Count - 1 DO
            Slots[i].CopyLeft := 0;
            Slots[i].IdStep := 0;
        END_FOR;
    END_IF;

    (* Nobody waits any more for a message that still has to go, once another number stands in its place. *)
    IF IsWithdrawn OR (Box.Kind = KIND_MESSAGE AND NOT Box.Internal AND NOT Box.IsWithHook
            AND Registers[REG_REQUEST_NUMBER] <> Box.Number) THEN
        Box.Result := RESULT_NO_ANSWER;
        Box.Cause := CAUSE_WITHDRAWN;
    END_IF;
END_FUNCTION_BLOCK

(* Decides whether a PC's 16-byte command may go to its station, and waits for the response. *)
FUNCTION_BLOCK R7_CommandRelay
VAR_IN_OUT
    Box : R7_Box;
    Slots : R7_Slots;
    Stations : R7_Stations;
END_VAR
VAR
    i : DINT;
    k : DINT;
    Code : DINT;
    OnlyReads : BOOL;
    IsRun : BOOL;
    Obstacle : DINT;
END_VAR
VAR CONSTANT
    KIND_COMMAND : DINT := 1;
    RESULT_OPEN : DINT := -1; (* there is none yet *)
    RESULT_DONE : DINT := 0;
    RESULT_NO_ANSWER : DINT := 2;
    RESULT_REFUSED : DINT := 3;
    CAUSE_NONE : DINT := 0;
    CAUSE_KEY : DINT := 1;
    CAUSE_NEVER_DISPLACE : DINT := 2;
    CAUSE_FOREIGN : DINT := 3;
    CAUSE_NO_FREE_FRAME : DINT := 4;
    CAUSE_STATION_IS_RUN : DINT := 6;
    CAUSE_UNKNOWN_REQUEST : DINT := 7;
    CAUSE_OFF_LINE : DINT := 8;
    CAUSE_NO_RESPONSE : DINT := 9;
    CMD_NOP : DINT := 0;
    CMD_ID_RD : DINT := 3;
    CMD_ALM_RD : DINT := 5;
    CMD_CONNECT : DINT := 14;
    CMD_DISCONNECT : DINT := 15;
    CMD_DATA_RWA : DINT := 32;
    WANT_PC : DINT := 2;
    COPY_US : DINT := 2000000; (* for which a PC's DATA_RWA stands in for yours *)
    COMMAND_LIMIT_US : DINT := 750000;
    CONTROL_BITS : WORD := 16#FF3F; (* CMD_CTRL without CMD_ID; ALM_CLR is among them *)
END_VAR

    IF Box.Kind <> KIND_COMMAND OR Box.Result <> RESULT_OPEN THEN
        RETURN;
    END_IF;

    (* This is judged in every cycle, since the key may go off meanwhile. *)
    i := Box.Slot;
    Code := WORD_TO_DINT(Box.Request[0]);
    OnlyReads := (Code = CMD_NOP OR Code = CMD_ID_RD OR Code = CMD_ALM_RD) AND (Box.Request[1] AND CONTROL_BITS) = 16#0000;
    IsRun := R7_Low(Stations[i].Own[0]) = CMD_DATA_RWA AND NOT Slots[i].ConnectedByPc;

    (* The key comes after whatever turning it would not mend. *)
    IF Box.Length <> 16 OR Code > CMD_DATA_RWA THEN
        Obstacle := CAUSE_UNKNOWN_REQUEST;
    ELSIF Slots[i].Foreign THEN
        Obstacle := CAUSE_FOREIGN;
    ELSIF NOT Box.MayDisplace THEN
        Obstacle := CAUSE_NEVER_DISPLACE;
    ELSIF Code = CMD_DISCONNECT AND IsRun THEN
        Obstacle := CAUSE_STATION_IS_RUN;
    ELSIF NOT Box.Maintenance AND NOT OnlyReads THEN
        Obstacle := CAUSE_KEY;
    ELSIF NOT Box.Maintenance AND Slots[i].NeededUs >= COMMAND_LIMIT_US THEN
        Obstacle := CAUSE_NO_FREE_FRAME;
    ELSE
        Obstacle := CAUSE_NONE;
    END_IF;

    IF Slots[i].Wanted = WANT_PC AND Slots[i].Answered THEN
        FOR k := 0 TO 7 DO
            Box.Answer[k] := Stations[i].Response[k];
        END_FOR;
        Box.AnswerLength := 16;
        Box.Result := RESULT_DONE;
        IF Code = CMD_DISCONNECT THEN
            Slots[i].ConnectedByPc := FALSE;
        END_IF;
    ELSIF NOT Stations[i].Online THEN
        Box.Result := RESULT_NO_ANSWER; (* the unit that comes back may be another *)
        Box.Cause := CAUSE_OFF_LINE;
    ELSIF Obstacle <> CAUSE_NONE THEN
        Box.Result := RESULT_REFUSED;
        Box.Cause := Obstacle;
    ELSIF Slots[i].Wanted <> WANT_PC THEN
        Slots[i].Wanted := WANT_PC;
        Slots[i].SentAgo := -1;
        FOR k := 0 TO 7 DO
            Slots[i].Want[k] := Box.Request[k];
        END_FOR;

        IF Code = CMD_DATA_RWA THEN
            FOR k := 0 TO 7 DO
                Slots[i].Copy[k] := Box.Request[k];
            END_FOR;
            Slots[i].CopyLeft := COPY_US;
        ELSIF Code = CMD_CONNECT AND Slots[i].Unconnected THEN
            Slots[i].ConnectedByPc := TRUE;
        END_IF;
    ELSIF Box.AgeUs > COMMAND_LIMIT_US AND Slots[i].SentAgo < 0 THEN
        Box.Result := RESULT_REFUSED;
        Box.Cause := CAUSE_NO_FREE_FRAME;
    ELSIF Box.AgeUs > COMMAND_LIMIT_US THEN
        Box.Result := RESULT_NO_ANSWER;
        Box.Cause := CAUSE_NO_RESPONSE;
    END_IF;
END_FUNCTION_BLOCK

(* Decides whether a message may go to its station, hands it to hook 2 once, and waits for the response. *)
FUNCTION_BLOCK R7_MessageRelay
VAR_INPUT
    LimitUs : DINT;
END_VAR
VAR_IN_OUT
    Box : R7_Box;
    Slots : R7_Slots;
    Stations : R7_Stations;
    Message : R7_Message;
END_VAR
VAR
    i : DINT;
    k : DINT;
    Code : DINT;
    Channel : DINT;
    IsMonitor : BOOL; (* it starts or cancels a monitor output *)
    Obstacle : DINT;
    IsHookIdle : BOOL;
    LateLeft : DINT; (* microseconds for which the response to a message that was given up is still expected *)
END_VAR
VAR CONSTANT
    MOST_BYTES : DINT := 160;
    KIND_MESSAGE : DINT := 2;
    RESULT_OPEN : DINT := -1; (* there is none yet *)
    RESULT_DONE : DINT := 0;
    RESULT_NO_ANSWER : DINT := 2;
    RESULT_REFUSED : DINT := 3;
    RESULT_TOO_LONG : DINT := 4;
    CAUSE_NONE : DINT := 0;
    CAUSE_KEY : DINT := 1;
    CAUSE_FOREIGN : DINT := 3;
    CAUSE_HOOK_MISSING : DINT := 5;
    CAUSE_UNKNOWN_REQUEST : DINT := 7;
    CAUSE_OFF_LINE : DINT := 8;
    CAUSE_HOOK_FAILED : DINT := 10;
    CAUSE_HOOK_SLOW : DINT := 11;
    CAUSE_WITHDRAWN : DINT := 13;
    CAUSE_LONG_RESPONSE : DINT := 14;
    MONITOR_OFF : DINT := 0;
    MONITOR_ON : DINT := 1;
    MESSAGE_FUNCTION : DINT := 66;
    SUB_VENDOR : DINT := 127;
    MODEL_LC2 : DINT := 1;
    LC2_MONITOR : DINT := 6;
    LC2_CANCEL_MONITOR : DINT := 7;
END_VAR

    (* A response that came too late is dropped here, whatever the hook does about it. *)
    LateLeft := MAX(0, LateLeft - Box.CycleUs);
    IsHookIdle := NOT Message.Done AND NOT Message.Failed;
    IF NOT IsHookIdle THEN
        LateLeft := 0;
        Message.Done := Message.Done AND Message.Send;
        Message.Failed := Message.Failed AND Message.Send;
    ELSIF Message.Send THEN
        LateLeft := LimitUs / 2;
    END_IF;
    IF Box.Kind <> KIND_MESSAGE OR Box.Result <> RESULT_OPEN THEN
        RETURN;
    END_IF;

    i := Box.Slot;
    Code := R7_High(Box.Request[7]);
    Channel := R7_Low(Box.Request[7]) - 1;
    IsMonitor := Box.Length >= 16 AND R7_Low(Box.Request[2]) = SUB_VENDOR AND R7_High(Box.Request[6]) = MODEL_LC2
        AND (Code = LC2_MONITOR OR Code = LC2_CANCEL_MONITOR) AND (Channel = 0 OR Channel = 1);

    IF Box.Length < 12 OR Box.Request[0] <> DINT_TO_WORD(256 * MESSAGE_FUNCTION + Stations[i].Address) THEN
        Obstacle := CAUSE_UNKNOWN_REQUEST;
    ELSIF Slots[i].Foreign THEN
        Obstacle := CAUSE_FOREIGN;
    ELSIF NOT Message.Wired THEN
        Obstacle := CAUSE_HOOK_MISSING;
    ELSIF Box.Maintenance OR (IsMonitor AND Code = LC2_CANCEL_MONITOR)
            OR R7_OnlyReads(R7_Low(Box.Request[2]), R7_High(Box.Request[6]), Code) THEN
        Obstacle := CAUSE_NONE;
    ELSE
        Obstacle := CAUSE_KEY;
    END_IF;

    IF NOT Stations[i].Online THEN
        Box.Result := RESULT_NO_ANSWER;
        Box.Cause := CAUSE_OFF_LINE;
    ELSIF Box.IsWithHook AND NOT Message.Send THEN
        Box.Result := RESULT_NO_ANSWER; (* R7_MessageGate has taken it back *)
        Box.Cause := CAUSE_WITHDRAWN;
    ELSIF NOT Message.Send THEN
        (* This is judged until the moment of sending, since the key may go off meanwhile. *)
        IF Obstacle <> CAUSE_NONE THEN
            Box.Result := RESULT_REFUSED;
            Box.Cause := Obstacle;
        ELSIF IsHookIdle AND LateLeft = 0 THEN
            Message.Station := Stations[i].Address;
            Message.RequestLength := Box.Length;
            FOR k := 0 TO MOST_BYTES / 2 - 1 DO
                Message.Request[k] := Box.Request[k];
            END_FOR;
            Message.Send := TRUE;
            Box.IsWithHook := TRUE;
            LateLeft := LimitUs / 2;
            IF IsMonitor AND Code = LC2_MONITOR THEN
                Slots[i].Monitor[Channel] := MONITOR_ON;
            END_IF;
        END_IF;
    ELSIF Message.Done AND Message.ResponseLength > MOST_BYTES THEN
        Box.Result := RESULT_TOO_LONG;
        Box.Cause := CAUSE_LONG_RESPONSE;
    ELSIF Message.Done THEN
        Box.Result := RESULT_DONE;
        Box.AnswerLength := MAX(0, Message.ResponseLength);
        FOR k := 0 TO (Box.AnswerLength + 1) / 2 - 1 DO
            Box.Answer[k] := Message.Response[k];
        END_FOR;

        (* A cancel has worked if its response repeats it, with a normal status. *)
        IF IsMonitor AND Code = LC2_CANCEL_MONITOR AND Message.ResponseLength >= 16 AND Message.Response[0] = Box.Request[0]
                AND Message.Response[6] = Box.Request[6] AND Message.Response[7] = Box.Request[7] THEN
            Slots[i].Monitor[Channel] := MONITOR_OFF;
        END_IF;
    ELSIF Message.Failed THEN
        Box.Result := RESULT_NO_ANSWER;
        Box.Cause := CAUSE_HOOK_FAILED;
    END_IF;

    IF Box.Result = RESULT_OPEN AND Box.AgeUs > LimitUs THEN
        Box.Result := RESULT_NO_ANSWER;
        Box.Cause := CAUSE_HOOK_SLOW;
    END_IF;
END_FUNCTION_BLOCK

(* Answers with as many stations' identities as fit, from the one that was asked for. *)
FUNCTION_BLOCK R7_IdentityAnswer
VAR_IN_OUT
    Box : R7_Box;
    Slots : R7_Slots;
    Stations : R7_Stations;
END_VAR
VAR
    i : DINT;
    k : DINT;
    Place : DINT;
    SerialWords : DINT;
END_VAR
VAR CONSTANT
    MOST_BYTES : DINT := 160;
    RESULT_DONE : DINT := 0;
    ID_KNOWN : DINT := 7;
    RECORD_HEAD : DINT := 8;
    NOT_KNOWN : WORD := 16#FFFF;
END_VAR

    Place := 0;
    FOR i := Box.Slot TO Box.Count - 1 DO
        SerialWords := 0;
        FOR k := 0 TO 15 DO
            IF Slots[i].IdStep = ID_KNOWN AND SerialWords = k AND Slots[i].Identity[6 + k] <> 16#0000 THEN
                SerialWords := k + 1;
            END_IF;
        END_FOR;
        IF Place + RECORD_HEAD + SerialWords > MOST_BYTES / 2 THEN
            EXIT;
        END_IF;

        Box.Answer[Place] := DINT_TO_WORD(Stations[i].Address);
        Box.Answer[Place + 1] := NOT_KNOWN;
        IF Slots[i].IdStep = ID_KNOWN THEN
            Box.Answer[Place + 1] := DINT_TO_WORD(SerialWords);
        END_IF;
        FOR k := 0 TO 5 + SerialWords DO
            Box.Answer[Place + 2 + k] := Slots[i].Identity[k];
        END_FOR;
        Place := Place + RECORD_HEAD + SerialWords;
    END_FOR;

    Box.AnswerLength := 2 * Place;
    Box.Result := RESULT_DONE;
END_FUNCTION_BLOCK

(* Puts every cycle of the stations that have a lane into that lane's ring of pages. *)
FUNCTION_BLOCK R7_Rings
VAR_IN_OUT
    Box : R7_Box;
    Slots : R7_Slots;
    Stations : R7_Stations;
    Registers : R7_Registers;
END_VAR
VAR
    Lane : DINT;
    i : DINT;
    k : DINT;
    Page : DINT; (* its first register *)
    Filled : DINT;
    IsData : BOOL;
    Marks : WORD;
END_VAR
VAR CONSTANT
    CMD_DATA_RWA : DINT := 32;
    PAGE_SIZE : DINT := 125;
    PAGE_HEAD : DINT := 5;
    PAGE_SAMPLES : DINT := 20;
    SAMPLE_SIZE : DINT := 6;
    LONGEST_LAG : DINT := 4; (* cycles from a command to its response *)
    PAGE_MARKS : DINT := 2; (* the register with the count of samples *)
    PAGE_STATION : DINT := 3;
    PAGE_CMD_STAT : DINT := 4;
    PAGE_CLOSED : WORD := 16#0100;
    WITHOUT_DATA : WORD := 16#0200;
END_VAR

    FOR Lane := 0 TO Box.LaneCount - 1 DO
        i := Box.LaneSlot[Lane];
        IF i >= 0 THEN
            IsData := Stations[i].Online AND R7_Low(Stations[i].Response[0]) = CMD_DATA_RWA;
            IF NOT IsData AND Stations[i].Online AND Slots[i].Quiet <= LONGEST_LAG THEN
                Box.LaneBroken[Lane] := TRUE; (* the cycle went to a command, and counts as missed *)
            ELSE
                Marks := R7_Flag(NOT Stations[i].Fresh, WITHOUT_DATA);
                Page := Box.RingAt + PAGE_SIZE * (Lane * Box.Pages + Box.LanePage[Lane]);
                Filled := R7_Low(Registers[Page + PAGE_MARKS]);

                IF Filled = PAGE_SAMPLES OR Box.LaneBroken[Lane] OR (Registers[Page + PAGE_MARKS] AND WITHOUT_DATA) <> Marks THEN
                    IF Filled > 0 THEN
                        Registers[Page + PAGE_MARKS] := Registers[Page + PAGE_MARKS] OR PAGE_CLOSED;
                        Box.LanePage[Lane] := (Box.LanePage[Lane] + 1) MOD Box.Pages;
                        Page := Box.RingAt + PAGE_SIZE * (Lane * Box.Pages + Box.LanePage[Lane]);
                    END_IF;
                    Filled := 0;
                    Registers[Page + PAGE_MARKS] := Marks;
                    Registers[Page] := DINT_TO_WORD(Box.CycleLow);
                    Registers[Page + 1] := DINT_TO_WORD(Box.CycleHigh);
                    Registers[Page + PAGE_STATION] := DINT_TO_WORD(Stations[i].Address);
                    Box.LaneBroken[Lane] := FALSE;
                END_IF;

                FOR k := 0 TO SAMPLE_SIZE - 1 DO
                    Registers[Page + PAGE_HEAD + SAMPLE_SIZE * Filled + k] := Stations[i].Response[2 + k];
                END_FOR;
                Registers[Page + PAGE_CMD_STAT] := R7_Flag(IsData, Stations[i].Response[1]);
                Registers[Page + PAGE_MARKS] := Marks OR DINT_TO_WORD(Filled + 1);
            END_IF;
        END_IF;
    END_FOR;
END_FUNCTION_BLOCK

(* Gives a station a lane: the one that it has, or else the one that was asked for longest ago. *)
FUNCTION_BLOCK R7_LaneAnswer
VAR_IN_OUT
    Box : R7_Box;
END_VAR
VAR
    Lane : DINT;
    k : DINT;
END_VAR
VAR CONSTANT
    RESULT_DONE : DINT := 0;
    PAGE_SIZE : DINT := 125;
    LONG_AGO : DINT := 1000; (* where counts of cycles stop *)
END_VAR

    Lane := 0;
    FOR k := 1 TO Box.LaneCount - 1 DO
        IF Box.LaneSlot[Lane] <> Box.Slot AND (Box.LaneSlot[k] = Box.Slot OR Box.LaneIdle[k] > Box.LaneIdle[Lane]) THEN
            Lane := k;
        END_IF;
    END_FOR;
    IF Box.LaneSlot[Lane] <> Box.Slot THEN
        Box.LaneSlot[Lane] := Box.Slot;
        Box.LaneBroken[Lane] := TRUE;
        Box.LaneIsNew[Lane] := TRUE;
    END_IF;
    FOR k := 0 TO Box.LaneCount - 1 DO
        Box.LaneIdle[k] := MIN(30 * LONG_AGO, Box.LaneIdle[k] + 1);
    END_FOR;
    Box.LaneIdle[Lane] := 0;

    Box.Answer[0] := DINT_TO_WORD(Box.RingAt + PAGE_SIZE * Lane * Box.Pages);
    Box.Answer[1] := DINT_TO_WORD(Box.Pages);
    Box.Answer[2] := DINT_TO_WORD(Box.LanePage[Lane]);
    Box.Answer[3] := DINT_TO_WORD(Box.CycleUs);
    Box.Answer[4] := DINT_TO_WORD(Box.CycleLow);
    Box.Answer[5] := DINT_TO_WORD(Box.CycleHigh);
    Box.Answer[6] := DINT_TO_WORD(Box.LaneCount);
    Box.Answer[7] := DINT_TO_WORD(Box.HistoryDepth);
    Box.AnswerLength := 16;
    Box.Result := RESULT_DONE;
END_FUNCTION_BLOCK

(* Keeps each lane's last consecutive cycles, and answers a PC's snapshot from them.
   It takes 96 KB. To leave that out, set DEPTH to 0 and the upper bound of Samples to 0. *)
FUNCTION_BLOCK R7_History
VAR_IN_OUT
    Box : R7_Box;
    Stations : R7_Stations;
END_VAR
VAR
    Samples : ARRAY [0..49151] OF WORD; (* 24 * DEPTH words *)
    Newest : ARRAY [0..3] OF DINT; (* the index after it *)
    Kept : ARRAY [0..3] OF DINT;
    NewestLow : ARRAY [0..3] OF DINT; (* the newest sample's cycle *)
    NewestHigh : ARRAY [0..3] OF DINT;
    IsBroken : ARRAY [0..3] OF BOOL;
    FrozenLeft : ARRAY [0..3] OF DINT;
    Size : DINT;
    Lane : DINT;
    i : DINT;
    k : DINT;
    Back : DINT; (* how far from the end the answer starts *)
    Given : DINT;
END_VAR
VAR CONSTANT
    KIND_SNAPSHOT : DINT := 6;
    RESULT_OPEN : DINT := -1; (* there is none yet *)
    RESULT_DONE : DINT := 0;
    SAMPLE_SIZE : DINT := 6;
    FROZEN_US : DINT := 5000000;
    DEPTH : DINT := 2048; (* samples in each of the four lanes *)
    ASK_FREEZE : WORD := 16#FFFF;
    ASK_RESUME : WORD := 16#FFFE;
    MOST_GIVEN : DINT := 12;
END_VAR

    Size := DEPTH;
    Box.HistoryDepth := Size;
    FOR Lane := 0 TO Box.LaneCount - 1 DO
        i := Box.LaneSlot[Lane];
        FrozenLeft[Lane] := MAX(0, FrozenLeft[Lane] - Box.CycleUs);
        IF Box.LaneIsNew[Lane] THEN
            Box.LaneIsNew[Lane] := FALSE;
            Kept[Lane] := 0;
            FrozenLeft[Lane] := 0;
        END_IF;

        IF i >= 0 AND Size > 0 THEN
            IF FrozenLeft[Lane] > 0 OR NOT Stations[i].Fresh THEN
                IsBroken[Lane] := TRUE;
            ELSE
                IF IsBroken[Lane] THEN
                    Kept[Lane] := 0;
                    IsBroken[Lane] := FALSE;
                END_IF;
                FOR k := 0 TO SAMPLE_SIZE - 1 DO
                    Samples[SAMPLE_SIZE * (Size * Lane + Newest[Lane]) + k] := Stations[i].Response[2 + k];
                END_FOR;
                Newest[Lane] := (Newest[Lane] + 1) MOD Size;
                Kept[Lane] := MIN(Size, Kept[Lane] + 1);
                NewestLow[Lane] := Box.CycleLow;
                NewestHigh[Lane] := Box.CycleHigh;
            END_IF;

            IF Box.Kind = KIND_SNAPSHOT AND Box.Result = RESULT_OPEN AND Box.Slot = i AND Box.Length = 2 THEN
                Box.Result := RESULT_DONE;
                FrozenLeft[Lane] := FROZEN_US;
                IF Box.Request[0] = ASK_RESUME THEN
                    FrozenLeft[Lane] := 0;
                END_IF;

                IF Box.Request[0] = ASK_FREEZE OR Box.Request[0] = ASK_RESUME THEN
                    Box.Answer[0] := DINT_TO_WORD(Kept[Lane]);
                    Box.AnswerLength := 2;
                ELSE
                    Back := MAX(0, Kept[Lane] - WORD_TO_DINT(Box.Request[0]));
                    Given := MIN(MOST_GIVEN, Back);
                    k := NewestLow[Lane] + 65536 - Back + 1;
                    Box.Answer[0] := DINT_TO_WORD(k MOD 65536);
                    Box.Answer[1] := DINT_TO_WORD((NewestHigh[Lane] + 65535 + k / 65536) MOD 65536);
                    Box.Answer[2] := DINT_TO_WORD(Given);
                    FOR k := 0 TO SAMPLE_SIZE * Given - 1 DO
                        Box.Answer[3 + k] := Samples[SAMPLE_SIZE * Size * Lane
                            + (SAMPLE_SIZE * (Newest[Lane] + Size - Back) + k) MOD (SAMPLE_SIZE * Size)];
                    END_FOR;
                    Box.AnswerLength := 6 + 2 * SAMPLE_SIZE * Given;
                END_IF;
            END_IF;
        END_IF;
    END_FOR;
END_FUNCTION_BLOCK

(* Decides what goes out in place of your own frames. With the key on, a PC's command goes at once. Any other frame
   only takes the place of a repeat of yours, after a rest, so that no change in your command is lost. *)
FUNCTION_BLOCK R7_Sender
VAR_IN_OUT
    Box : R7_Box;
    Slots : R7_Slots;
    Stations : R7_Stations;
END_VAR
VAR
    i : DINT;
    k : DINT;
    OwnCode : DINT;
    Rest : DINT; (* in cycles *)
    IsNeeded : BOOL; (* this frame of yours must go out *)
    IsSent : BOOL;
END_VAR
VAR CONSTANT
    CMD_NOP : DINT := 0;
    CMD_DATA_RWA : DINT := 32;
    WANT_NOTHING : DINT := 0;
    WANT_PC : DINT := 2;
    LONGEST_LAG : DINT := 4; (* cycles from a command to its response *)
    LONG_AGO : DINT := 1000; (* where counts of cycles stop *)
    DELIVERIES : DINT := 2; (* of each new frame of yours, before one is displaced *)
    REST_CYCLES : DINT := 9; (* for each frame that was displaced *)
    LONGEST_REST_US : DINT := 100000;
    LONGEST_BURST : DINT := 8;
    COMMAND_LIMIT_US : DINT := 750000;
END_VAR

    FOR i := 0 TO Box.Count - 1 DO
        OwnCode := WORD_TO_DINT(Stations[i].Own[0]);
        FOR k := 0 TO 7 DO
            IF Slots[i].LastOwn[k] <> Stations[i].Own[k] THEN
                Slots[i].LastOwn[k] := Stations[i].Own[k];
                Slots[i].Delivered := 0;
            END_IF;
        END_FOR;
        IF Slots[i].Foreign OR NOT Box.Maintenance OR NOT Box.MayDisplace THEN
            Slots[i].CopyLeft := 0;
        END_IF;

        IsNeeded := Slots[i].Delivered < DELIVERIES OR (OwnCode <> CMD_DATA_RWA AND OwnCode <> CMD_NOP);
        Slots[i].NeededUs := MIN(COMMAND_LIMIT_US, Slots[i].NeededUs + Box.CycleUs);
        IF NOT IsNeeded THEN
            Slots[i].NeededUs := 0;
        END_IF;

        Rest := MAX(LONGEST_LAG, MIN(REST_CYCLES * Slots[i].InRow, LONGEST_REST_US / Box.CycleUs));
        IF Slots[i].Wanted = WANT_NOTHING OR Slots[i].Foreign OR NOT Box.MayDisplace THEN
            IsSent := FALSE;
        ELSIF Slots[i].Wanted = WANT_PC AND Box.Maintenance THEN
            IsSent := TRUE;
        ELSIF IsNeeded THEN
            IsSent := FALSE;
        ELSIF Slots[i].Quiet = 1 AND Slots[i].SentAgo > 0 THEN
            IsSent := Slots[i].InRow < Slots[i].Burst;
        ELSE
            IsSent := Slots[i].Quiet > Rest;
            IF IsSent AND Slots[i].SentAgo > 0 THEN
                Slots[i].Burst := MIN(LONGEST_BURST, 2 * Slots[i].Burst); (* the last one brought no answer *)
            END_IF;
        END_IF;

        IF IsSent THEN
            IF Slots[i].SentAgo < 0 THEN
                (* A response to an earlier frame of the same code must have passed. *)
                Slots[i].SentAgo := 0;
                Slots[i].Sends := 0;
                Slots[i].Lag := LONGEST_LAG - 1;
                IF Slots[i].Quiet > LONGEST_LAG AND WORD_TO_DINT(Slots[i].Want[0]) <> OwnCode
                        AND WORD_TO_DINT(Slots[i].Want[0]) <> CMD_DATA_RWA THEN
                    Slots[i].Lag := 1;
                END_IF;
            END_IF;
            IF Slots[i].Quiet > 1 THEN
                Slots[i].InRow := 0;
            END_IF;
            Slots[i].InRow := MIN(LONG_AGO, Slots[i].InRow + 1);
            Slots[i].Sends := MIN(LONG_AGO, Slots[i].Sends + 1);
            Slots[i].Quiet := 0;
            FOR k := 0 TO 7 DO
                Stations[i].Command[k] := Slots[i].Want[k];
            END_FOR;
        ELSE
            Slots[i].Delivered := MIN(DELIVERIES, Slots[i].Delivered + 1);
            IF Slots[i].CopyLeft > 0 AND OwnCode = CMD_DATA_RWA THEN
                FOR k := 0 TO 7 DO
                    Stations[i].Command[k] := Slots[i].Copy[k];
                END_FOR;
            END_IF;
        END_IF;
    END_FOR;
END_FUNCTION_BLOCK

(* Gives the PC the answer to a request that has its result. *)
FUNCTION_BLOCK R7_Reply
VAR_IN_OUT
    Box : R7_Box;
    Slots : R7_Slots;
    Registers : R7_Registers;
    Message : R7_Message;
END_VAR
VAR
    k : DINT;
END_VAR
VAR CONSTANT
    REG_CAUSE : DINT := 7;
    REG_WITH_HOOK : DINT := 31;
    REG_ANSWER_NUMBER : DINT := 128;
    REG_RESULT : DINT := 129;
    REG_ANSWER_LENGTH : DINT := 130;
    REG_ANSWER : DINT := 131;
    KIND_NONE : DINT := 0;
    KIND_COMMAND : DINT := 1;
    RESULT_OPEN : DINT := -1; (* there is none yet *)
    WANT_NOTHING : DINT := 0;
END_VAR

    IF Box.Kind <> KIND_NONE AND Box.Result <> RESULT_OPEN THEN
        IF NOT Box.Internal THEN
            FOR k := 0 TO (Box.AnswerLength + 1) / 2 - 1 DO
                Registers[REG_ANSWER + k] := Box.Answer[k];
            END_FOR;
            Registers[REG_CAUSE] := DINT_TO_WORD(Box.Cause);
            Registers[REG_RESULT] := DINT_TO_WORD(Box.Result);
            Registers[REG_ANSWER_LENGTH] := DINT_TO_WORD(Box.AnswerLength);
            Registers[REG_ANSWER_NUMBER] := Box.Number; (* this comes last *)
        END_IF;
        IF Box.Kind = KIND_COMMAND AND Box.Slot >= 0 THEN
            Slots[Box.Slot].Wanted := WANT_NOTHING;
        END_IF;
        Box.Kind := KIND_NONE;
        Message.Send := FALSE;
    END_IF;

    Registers[REG_WITH_HOOK] := R7_Flag(Message.Send AND NOT Box.Internal, Box.Number);
END_FUNCTION_BLOCK

(* Tells your program when it cannot trust a station, or does not command it. *)
FUNCTION_BLOCK R7_Interlock
VAR_OUTPUT
    PcDrives : BOOL;
    Overridden : BOOL;
    ForeignStation : DINT;
END_VAR
VAR_IN_OUT
    Box : R7_Box;
    Slots : R7_Slots;
    Stations : R7_Stations;
END_VAR
VAR
    i : DINT;
    IsForced : BOOL;
    EchoLeft : DINT; (* cycles for which a response may still show it *)
END_VAR
VAR CONSTANT
    MONITOR_OFF : DINT := 0;
    LONGEST_LAG : DINT := 4; (* cycles from a command to its response *)
END_VAR

    PcDrives := FALSE;
    IsForced := FALSE;
    ForeignStation := 0;
    FOR i := 0 TO Box.Count - 1 DO
        PcDrives := PcDrives OR Slots[i].CopyLeft > 0;
        IsForced := IsForced OR Slots[i].Monitor[0] <> MONITOR_OFF OR Slots[i].Monitor[1] <> MONITOR_OFF;
        IF Slots[i].Foreign THEN
            ForeignStation := Stations[i].Address;
        END_IF;
    END_FOR;

    EchoLeft := MAX(0, EchoLeft - 1);
    IF PcDrives OR IsForced THEN
        EchoLeft := LONGEST_LAG + 1;
    END_IF;
    Overridden := EchoLeft > 0;
END_FUNCTION_BLOCK

(* Notices a STOP: by Restart, or by the pause between two calls where timers run on through it. *)
FUNCTION_BLOCK R7_StopWatch
VAR_INPUT
    Restart : BOOL;
END_VAR
VAR_OUTPUT
    HasStopped : BOOL;
END_VAR
VAR
    SinceLastCall : TON;
END_VAR

    SinceLastCall(IN := TRUE, PT := T#500ms);
    HasStopped := Restart OR SinceLastCall.Q;
    SinceLastCall(IN := FALSE, PT := T#500ms);
    SinceLastCall(IN := TRUE, PT := T#500ms);
END_FUNCTION_BLOCK

(* Call it just before your code for hook 2, if that stands above the call of R7_Mailbox. Such code sees Send one scan
   late, and a STOP may lie between. This takes back a message that must no longer go. Elsewhere it does no harm. *)
FUNCTION_BLOCK R7_MessageGate
VAR_INPUT
    Restart : BOOL; (* as for R7_Mailbox *)
END_VAR
VAR_IN_OUT
    Registers : R7_Registers;
    Message : R7_Message;
END_VAR
VAR
    StopWatch : R7_StopWatch;
    IsGivenUp : BOOL;
END_VAR
VAR CONSTANT
    REG_WITH_HOOK : DINT := 31;
    REG_REQUEST_NUMBER : DINT := 32;
    REG_KIND : DINT := 33;
    KIND_MESSAGE : DINT := 2;
END_VAR

    StopWatch(Restart := Restart);
    IsGivenUp := Registers[REG_WITH_HOOK] <> 16#0000
        AND (Registers[REG_REQUEST_NUMBER] <> Registers[REG_WITH_HOOK] OR WORD_TO_DINT(Registers[REG_KIND]) <> KIND_MESSAGE);
    IF StopWatch.HasStopped OR IsGivenUp THEN
        Message.Send := FALSE;
    END_IF;
END_FUNCTION_BLOCK

(* Call it once in every communication cycle, after the responses have come and before the commands go. *)
FUNCTION_BLOCK R7_Mailbox
VAR_INPUT
    StationCount : DINT; (* entries of Stations in use; list R7G4HML3 modules only *)
    CycleUs : DINT := 1000; (* the time between calls, in microseconds *)
    Maintenance : BOOL; (* while FALSE, nothing is relayed that changes a module or drives an output *)
    RegisterCount : DINT := 16384;
    Compact : BOOL; (* the layout that fits in 1,024 registers *)
    AnswersInInputs : BOOL; (* Registers are input registers, and you copy the PC's writes into them *)
    Lanes : DINT := 4; (* stations whose every cycle can be buffered at one time, 0 to 4 *)
    GiveBack : BOOL := TRUE;
    KeepIdentities : BOOL := TRUE;
    OnePc : BOOL := TRUE;
    Restart : BOOL; (* TRUE in the first scan after every start, also from STOP to RUN *)
    NeverDisplace : BOOL; (* while TRUE, every frame that goes out is yours *)
    MessageLimitMs : DINT := 750; (* how long hook 2 may take, 10 to 60000 *)
END_VAR
VAR_OUTPUT
    SetupError : DINT; (* 1 StationCount, 2 an Address, 3 CycleUs, 4 RegisterCount, 5 Lanes *)
    MessageHookMissing : BOOL;
    ForeignStation : DINT; (* a listed station that is no R7G4HML3, and is left alone; otherwise 0 *)
    PcDrives : BOOL; (* a PC's DATA_RWA stands in for your own at some station *)
    Overridden : BOOL; (* that, or an LC2 may be sending a PC's value in place of its load: interlock on this *)
END_VAR
VAR_IN_OUT
    Registers : R7_Registers;
    Stations : R7_Stations;
    Message : R7_Message;
END_VAR
VAR
    Box : R7_Box;
    Slots : R7_Slots;
    StopWatch : R7_StopWatch;
    SetupCheck : R7_SetupCheck;
    Starter : R7_Start;
    Header : R7_Header;
    Listener : R7_Listener;
    IdentityReader : R7_IdentityReader;
    MonitorGuard : R7_MonitorGuard;
    Intake : R7_Intake;
    CommandRelay : R7_CommandRelay;
    MessageRelay : R7_MessageRelay;
    IdentityAnswer : R7_IdentityAnswer;
    Rings : R7_Rings;
    LaneAnswer : R7_LaneAnswer;
    History : R7_History;
    Reply : R7_Reply;
    Sender : R7_Sender;
    Interlock : R7_Interlock;
    i : DINT;
    k : DINT;
END_VAR
VAR CONSTANT
    REG_SIGNATURE : DINT := 0;
    MOST_STATIONS : DINT := 62;
    KIND_NONE : DINT := 0;
    KIND_COMMAND : DINT := 1;
    KIND_MESSAGE : DINT := 2;
    KIND_IDENTITIES : DINT := 4;
    KIND_FOLLOW : DINT := 5;
    RESULT_OPEN : DINT := -1; (* there is none yet *)
    RESULT_REFUSED : DINT := 3;
    CAUSE_UNKNOWN_REQUEST : DINT := 7;
    CMD_DATA_RWA : DINT := 32;
    FIRST_ALARM : DINT := 8; (* lower values of CMD_ALM are warnings *)
END_VAR

    (* Whatever happens below, your own commands go out unless they are replaced. *)
    FOR i := 0 TO MIN(StationCount, MOST_STATIONS) - 1 DO
        Stations[i].Fresh := Stations[i].Online AND R7_Low(Stations[i].Response[0]) = CMD_DATA_RWA
            AND R7_Alarm(Stations[i].Response[1]) < FIRST_ALARM;
        FOR k := 0 TO 7 DO
            Stations[i].Command[k] := Stations[i].Own[k];
            IF Stations[i].Fresh THEN
                Stations[i].Inputs[k] := Stations[i].Response[k];
            END_IF;
        END_FOR;
    END_FOR;

    StopWatch(Restart := Restart);
    Box.RestartSeen := Box.RestartSeen OR Restart;
    IF StopWatch.HasStopped THEN
        Box.Started := FALSE;
    END_IF;

    PcDrives := FALSE;
    ForeignStation := 0;
    IF NOT Box.Started THEN
        Message.Send := FALSE;
        SetupCheck(StationCount := StationCount, CycleUs := CycleUs, RegisterCount := RegisterCount, Compact := Compact,
                   Lanes := Lanes, Box := Box, Stations := Stations);
        SetupError := Box.SetupError;
        IF SetupError <> 0 THEN
            Registers[REG_SIGNATURE] := 16#0000;
            RETURN;
        END_IF;
        Starter(Box := Box, Slots := Slots, Stations := Stations, Registers := Registers);
    END_IF;

    Box.CycleUs := MAX(125, MIN(64000, CycleUs));
    IF Box.Maintenance AND NOT Maintenance THEN
        Box.KeyOffs := (Box.KeyOffs + 1) MOD 256;
    END_IF;
    Box.Maintenance := Maintenance;
    Box.MayDisplace := NOT NeverDisplace;
    Box.CycleLow := (Box.CycleLow + 1) MOD 65536;
    IF Box.CycleLow = 0 THEN
        Box.CycleHigh := (Box.CycleHigh + 1) MOD 65536;
    END_IF;
    MessageHookMissing := NOT Message.Wired;

    Header(MessageHook := Message.Wired, GiveBack := GiveBack, KeepIdentities := KeepIdentities, OnePc := OnePc,
           AnswersInInputs := AnswersInInputs, Box := Box, Registers := Registers);
    Listener(Box := Box, Slots := Slots, Stations := Stations, Registers := Registers);
    Rings(Box := Box, Slots := Slots, Stations := Stations, Registers := Registers);

    (* One request at a time. The part that knows its kind sets Box.Result. *)
    MonitorGuard(MessageHook := Message.Wired, Box := Box, Slots := Slots, Stations := Stations);
    Intake(GiveBack := GiveBack, Box := Box, Slots := Slots, Stations := Stations, Registers := Registers);
    CommandRelay(Box := Box, Slots := Slots, Stations := Stations);
    MessageRelay(LimitUs := 1000 * MAX(10, MIN(60000, MessageLimitMs)), Box := Box, Slots := Slots, Stations := Stations,
                 Message := Message);
    History(Box := Box, Stations := Stations);
    IF Box.Kind <> KIND_NONE AND Box.Result = RESULT_OPEN THEN
        IF Box.Kind = KIND_COMMAND OR Box.Kind = KIND_MESSAGE THEN
            Box.AgeUs := Box.AgeUs + Box.CycleUs;
        ELSIF Box.Kind = KIND_IDENTITIES AND KeepIdentities THEN
            IdentityAnswer(Box := Box, Slots := Slots, Stations := Stations);
        ELSIF Box.Kind = KIND_FOLLOW AND Box.LaneCount > 0 THEN
            LaneAnswer(Box := Box);
        ELSE
            Box.Result := RESULT_REFUSED;
            Box.Cause := CAUSE_UNKNOWN_REQUEST;
        END_IF;
    END_IF;
    Reply(Box := Box, Slots := Slots, Registers := Registers, Message := Message);

    IdentityReader(KeepIdentities := KeepIdentities, Box := Box, Slots := Slots, Stations := Stations);
    Sender(Box := Box, Slots := Slots, Stations := Stations);
    Interlock(Box := Box, Slots := Slots, Stations := Stations);
    PcDrives := Interlock.PcDrives;
    Overridden := Interlock.Overridden;
    ForeignStation := Interlock.ForeignStation;
END_FUNCTION_BLOCK
