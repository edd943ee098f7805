(* A whole controller program around R7_Mailbox, for a STYVS1 at station 3, an LC2 at 4 and a PA1J at 5.
   Load R7_Mailbox.st first, and run this once in every communication cycle of 1 ms.
   It has not run on a physical controller.

   The first group of variables stands for what your controller's system provides. Tie each to the real thing. *)
PROGRAM R7_Example
VAR
    FirstScan : BOOL; (* the system's flag for the first scan after every start, also from STOP to RUN *)
    KeySwitch : BOOL; (* a digital input, to be switched on only while the machine stands *)
    Registers : R7_Registers; (* served as holding registers from 1000 *)

    BusOnline : ARRAY [0..2] OF BOOL; (* each station answered in this cycle *)
    BusResponse : ARRAY [0..23] OF WORD; (* the eight words that each sent *)
    BusCommand : ARRAY [0..23] OF WORD; (* the eight words that go to each *)

    MsgStart : BOOL; (* the system sends a message in each scan in which this is TRUE *)
    MsgStation : DINT;
    MsgLength : DINT; (* in bytes *)
    MsgRequest : ARRAY [0..79] OF WORD;
    MsgDone : BOOL; (* TRUE for one scan when the response has come *)
    MsgError : BOOL; (* TRUE for one scan when none will *)
    MsgResponseLength : DINT;
    MsgResponse : ARRAY [0..79] OF WORD;
END_VAR
VAR
    Mailbox : R7_Mailbox;
    Stations : R7_Stations;
    Message : R7_Message;
    WasSending : BOOL;
    i : DINT;
    k : DINT;

    Output : WORD; (* what the machine wants of the STYVS1's analog output: 0 to 10000 as delivered *)
    Weight : DINT; (* the LC2's total, in hundredths of a percent *)
    Age : ARRAY [0..2] OF DINT; (* of each station's Inputs, in cycles *)
    MayRun : BOOL; (* the machine's interlock *)
END_VAR
VAR CONSTANT
    CMD_CONNECT : WORD := 16#000E;
    CMD_DATA_RWA : WORD := 16#0020;
    OLDEST : DINT := 20; (* a PC's read takes the place of a few cycles *)
    PHASE_ERROR : DINT := 12; (* the CMD_ALM of a station that is not connected *)
END_VAR

    (* Hook 1, first half: what came, and what this program wants to send. *)
    FOR i := 0 TO 2 DO
        Stations[i].Address := 3 + i;
        Stations[i].Online := BusOnline[i];
        FOR k := 0 TO 7 DO
            Stations[i].Response[k] := BusResponse[8 * i + k];
            Stations[i].Own[k] := 16#0000;
        END_FOR;

        IF R7_Alarm(Stations[i].Response[1]) = PHASE_ERROR THEN
            Stations[i].Own[0] := CMD_CONNECT;
            Stations[i].Own[2] := 16#0030; (* VER 30H, COM_MODE 00H *)
            Stations[i].Own[3] := 16#3001; (* COM_TIME 1, PROFILE_TYPE 30H *)
        ELSE
            Stations[i].Own[0] := CMD_DATA_RWA;
        END_IF;
    END_FOR;
    IF Stations[0].Own[0] = CMD_DATA_RWA AND MayRun THEN
        Stations[0].Own[3] := Output; (* bytes 6 and 7; the other commands stay 0, and ask for nothing *)
    END_IF;

    Message.Wired := TRUE;
    Mailbox(StationCount := 3, CycleUs := 1000, Maintenance := KeySwitch, Restart := FirstScan,
            Registers := Registers, Stations := Stations, Message := Message);

    (* Hook 1, second half: what goes out. *)
    FOR i := 0 TO 2 DO
        FOR k := 0 TO 7 DO
            BusCommand[8 * i + k] := Stations[i].Command[k];
        END_FOR;
    END_FOR;

    (* Hook 2. It stands below the call, so a message goes in the very scan in which the block has allowed it. *)
    MsgStart := Message.Send AND NOT WasSending;
    WasSending := Message.Send;
    IF MsgStart THEN
        MsgStation := Message.Station;
        MsgLength := Message.RequestLength;
        FOR k := 0 TO 79 DO
            MsgRequest[k] := Message.Request[k];
        END_FOR;
    ELSIF MsgDone THEN
        Message.ResponseLength := MsgResponseLength;
        FOR k := 0 TO 79 DO
            Message.Response[k] := MsgResponse[k];
        END_FOR;
        Message.Done := TRUE;
    ELSIF MsgError THEN
        Message.Failed := TRUE;
    END_IF;

    (* The machine's own work takes its inputs from Inputs, and stops while a PC has a hand in them. *)
    Weight := WORD_TO_DINT(Stations[1].Inputs[2]);
    IF Weight > 32767 THEN
        Weight := Weight - 65536;
    END_IF;

    MayRun := Mailbox.SetupError = 0 AND Mailbox.ForeignStation = 0 AND NOT Mailbox.Overridden;
    FOR i := 0 TO 2 DO
        Age[i] := MIN(OLDEST, Age[i] + 1);
        IF Stations[i].Fresh THEN
            Age[i] := 0;
        END_IF;
        MayRun := MayRun AND Age[i] < OLDEST;
    END_FOR;
END_PROGRAM
