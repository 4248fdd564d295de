# The part of CIDOC CRM 7.1.3 that collections need. Names, labels, domains, ranges and the
# hierarchy are the standard's, so that the published RDFS loads over this file.
schema:
  name: CRM
  label: CIDOC CRM
  definition: Things, people and places joined by events. The other schemas meet here.
classes:
  crm:E1_CRM_Entity:
    label: CRM Entity
    definition: Anything at all that the model can speak of.
  crm:E2_Temporal_Entity:
    label: Temporal Entity
    definition: Something that happens or holds for a stretch of time.
    parents: [crm:E1_CRM_Entity]
  crm:E4_Period:
    label: Period
    definition: A phenomenon bounded in time and place, such as an era.
    parents: [crm:E2_Temporal_Entity, crm:E92_Spacetime_Volume]
  crm:E5_Event:
    label: Event
    definition: A happening that changes things.
    parents: [crm:E4_Period]
  crm:E6_Destruction:
    label: Destruction
    definition: The event in which a physical thing ceases to be what it was.
    parents: [crm:E64_End_of_Existence]
  crm:E7_Activity:
    label: Activity
    definition: Something that people do on purpose.
    parents: [crm:E5_Event]
  crm:E8_Acquisition:
    label: Acquisition
    definition: A change of legal owner.
    parents: [crm:E7_Activity]
  crm:E9_Move:
    label: Move
    definition: A change in where something is kept.
    parents: [crm:E7_Activity]
  crm:E10_Transfer_of_Custody:
    label: Transfer of Custody
    definition: A change in who looks after something.
    parents: [crm:E7_Activity]
  crm:E11_Modification:
    label: Modification
    definition: Work that alters a physical thing.
    parents: [crm:E7_Activity]
  crm:E12_Production:
    label: Production
    definition: The making of a physical thing.
    parents: [crm:E11_Modification, crm:E63_Beginning_of_Existence]
  crm:E18_Physical_Thing:
    label: Physical Thing
    definition: Anything made of matter that keeps its identity.
    parents: [crm:E72_Legal_Object]
  crm:E19_Physical_Object:
    label: Physical Object
    definition: A physical thing that can be moved as one unit.
    parents: [crm:E18_Physical_Thing]
  crm:E20_Biological_Object:
    label: Biological Object
    definition: Something that lives, once lived, or comes from what did.
    parents: [crm:E19_Physical_Object]
  crm:E21_Person:
    label: Person
    definition: One human being.
    parents: [crm:E20_Biological_Object, crm:E39_Actor]
  crm:E22_Human-Made_Object:
    label: Human-Made Object
    definition: A movable object that someone made.
    parents: [crm:E19_Physical_Object, crm:E24_Physical_Human-Made_Thing]
  crm:E24_Physical_Human-Made_Thing:
    label: Physical Human-Made Thing
    definition: A physical thing that someone made, movable or not.
    parents: [crm:E18_Physical_Thing, crm:E71_Human-Made_Thing]
  crm:E28_Conceptual_Object:
    label: Conceptual Object
    definition: A product of the mind, as opposed to whatever carries it.
    parents: [crm:E71_Human-Made_Thing]
  crm:E29_Design_or_Procedure:
    label: Design or Procedure
    definition: A plan or set of rules for doing something.
    parents: [crm:E73_Information_Object]
  crm:E30_Right:
    label: Right
    definition: A legal entitlement over something.
    parents: [crm:E89_Propositional_Object]
  crm:E31_Document:
    label: Document
    definition: A text or image that sets down facts about something.
    parents: [crm:E73_Information_Object]
  crm:E33_Linguistic_Object:
    label: Linguistic Object
    definition: Words in a natural language.
    parents: [crm:E73_Information_Object]
  crm:E35_Title:
    label: Title
    definition: The name given to a work.
    parents: [crm:E33_Linguistic_Object, crm:E41_Appellation]
  crm:E39_Actor:
    label: Actor
    definition: A person or group that can be held responsible.
    parents: [crm:E77_Persistent_Item]
  crm:E41_Appellation:
    label: Appellation
    definition: A name, code or address by which something is known.
    parents: [crm:E90_Symbolic_Object]
  crm:E42_Identifier:
    label: Identifier
    definition: A code that picks out one thing.
    parents: [crm:E41_Appellation]
  crm:E52_Time-Span:
    label: Time-Span
    definition: A stretch of time, however vaguely known.
    parents: [crm:E1_CRM_Entity]
  crm:E53_Place:
    label: Place
    definition: An extent in space.
    parents: [crm:E1_CRM_Entity]
  crm:E54_Dimension:
    label: Dimension
    definition: A measurement or count.
    parents: [crm:E1_CRM_Entity]
  crm:E55_Type:
    label: Type
    definition: A category, usually from a thesaurus.
    parents: [crm:E28_Conceptual_Object]
  crm:E56_Language:
    label: Language
    definition: A natural language.
    parents: [crm:E55_Type]
  crm:E57_Material:
    label: Material
    definition: What things are made of.
    parents: [crm:E55_Type]
  crm:E63_Beginning_of_Existence:
    label: Beginning of Existence
    definition: An event that brings something into being.
    parents: [crm:E5_Event]
  crm:E64_End_of_Existence:
    label: End of Existence
    definition: An event that ends something's being.
    parents: [crm:E5_Event]
  crm:E65_Creation:
    label: Creation
    definition: The thinking up of a text, image or idea.
    parents: [crm:E63_Beginning_of_Existence, crm:E7_Activity]
  crm:E70_Thing:
    label: Thing
    definition: An identifiable item, material or not.
    parents: [crm:E77_Persistent_Item]
  crm:E71_Human-Made_Thing:
    label: Human-Made Thing
    definition: An item that people made, material or not.
    parents: [crm:E70_Thing]
  crm:E72_Legal_Object:
    label: Legal Object
    definition: Something over which rights can be held.
    parents: [crm:E70_Thing]
  crm:E73_Information_Object:
    label: Information Object
    definition: Content with a recognisable structure, such as a text or a picture.
    parents: [crm:E89_Propositional_Object, crm:E90_Symbolic_Object]
  crm:E74_Group:
    label: Group
    definition: People who act together or are addressed as one.
    parents: [crm:E39_Actor]
  crm:E77_Persistent_Item:
    label: Persistent Item
    definition: Something that keeps its identity over time.
    parents: [crm:E1_CRM_Entity]
  crm:E78_Curated_Holding:
    label: Curated Holding
    definition: A collection that someone gathers and looks after to a plan.
    parents: [crm:E24_Physical_Human-Made_Thing]
  crm:E79_Part_Addition:
    label: Part Addition
    definition: The adding of a part to a thing or a collection.
    parents: [crm:E11_Modification]
  crm:E80_Part_Removal:
    label: Part Removal
    definition: The taking of a part from a thing or a collection.
    parents: [crm:E11_Modification]
  crm:E87_Curation_Activity:
    label: Curation Activity
    definition: The work of building and keeping a collection.
    parents: [crm:E7_Activity]
  crm:E89_Propositional_Object:
    label: Propositional Object
    definition: Content that says something about something.
    parents: [crm:E28_Conceptual_Object]
  crm:E90_Symbolic_Object:
    label: Symbolic Object
    definition: An arrangement of signs.
    parents: [crm:E28_Conceptual_Object, crm:E72_Legal_Object]
  crm:E92_Spacetime_Volume:
    label: Spacetime Volume
    definition: The room that something takes up in space and time together.
    parents: [crm:E1_CRM_Entity]
attributes:
  crm:P1_is_identified_by:
    label: is identified by
    definition: A name or code for it.
    domain: [crm:E1_CRM_Entity]
    range: [crm:E41_Appellation]
    inverses: [crm:P1i_identifies]
  crm:P1i_identifies:
    label: identifies
    definition: What this name or code stands for.
    domain: [crm:E41_Appellation]
    range: [crm:E1_CRM_Entity]
  crm:P2_has_type:
    label: has type
    definition: A category that it falls in.
    domain: [crm:E1_CRM_Entity]
    range: [crm:E55_Type]
    inverses: [crm:P2i_is_type_of]
  crm:P2i_is_type_of:
    label: is type of
    definition: Something in this category.
    domain: [crm:E55_Type]
    range: [crm:E1_CRM_Entity]
  crm:P3_has_note:
    label: has note
    definition: Free text about it.
    domain: [crm:E1_CRM_Entity]
    range: [rdfs:Literal]
  crm:P4_has_time-span:
    label: has time-span
    definition: When it happened.
    domain: [crm:E2_Temporal_Entity]
    range: [crm:E52_Time-Span]
    inverses: [crm:P4i_is_time-span_of]
  crm:P4i_is_time-span_of:
    label: is time-span of
    definition: What happened at this time.
    domain: [crm:E52_Time-Span]
    range: [crm:E2_Temporal_Entity]
  crm:P7_took_place_at:
    label: took place at
    definition: Where it happened.
    domain: [crm:E4_Period]
    range: [crm:E53_Place]
    inverses: [crm:P7i_witnessed]
  crm:P7i_witnessed:
    label: witnessed
    definition: What happened here.
    domain: [crm:E53_Place]
    range: [crm:E4_Period]
  crm:P11_had_participant:
    label: had participant
    definition: Who took part.
    domain: [crm:E5_Event]
    range: [crm:E39_Actor]
    refines: [crm:P12_occurred_in_the_presence_of]
    inverses: [crm:P11i_participated_in]
  crm:P11i_participated_in:
    label: participated in
    definition: An event in which they took part.
    domain: [crm:E39_Actor]
    range: [crm:E5_Event]
    refines: [crm:P12i_was_present_at]
  crm:P12_occurred_in_the_presence_of:
    label: occurred in the presence of
    definition: Someone or something that was there.
    domain: [crm:E5_Event]
    range: [crm:E77_Persistent_Item]
    inverses: [crm:P12i_was_present_at]
  crm:P12i_was_present_at:
    label: was present at
    definition: An event at which it was there.
    domain: [crm:E77_Persistent_Item]
    range: [crm:E5_Event]
  crm:P13_destroyed:
    label: destroyed
    definition: What it put an end to.
    domain: [crm:E6_Destruction]
    range: [crm:E18_Physical_Thing]
    refines: [crm:P93_took_out_of_existence]
    inverses: [crm:P13i_was_destroyed_by]
  crm:P13i_was_destroyed_by:
    label: was destroyed by
    definition: The event that put an end to it.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E6_Destruction]
    refines: [crm:P93i_was_taken_out_of_existence_by]
  crm:P14_carried_out_by:
    label: carried out by
    definition: Who did it.
    domain: [crm:E7_Activity]
    range: [crm:E39_Actor]
    refines: [crm:P11_had_participant]
    inverses: [crm:P14i_performed]
  crm:P14i_performed:
    label: performed
    definition: What they did.
    domain: [crm:E39_Actor]
    range: [crm:E7_Activity]
    refines: [crm:P11i_participated_in]
  crm:P15_was_influenced_by:
    label: was influenced by
    definition: Something that had a bearing on it.
    domain: [crm:E7_Activity]
    range: [crm:E1_CRM_Entity]
    inverses: [crm:P15i_influenced]
  crm:P15i_influenced:
    label: influenced
    definition: An activity on which it had a bearing.
    domain: [crm:E1_CRM_Entity]
    range: [crm:E7_Activity]
  crm:P16_used_specific_object:
    label: used specific object
    definition: Something used in doing it.
    domain: [crm:E7_Activity]
    range: [crm:E70_Thing]
    refines: [crm:P12_occurred_in_the_presence_of, crm:P15_was_influenced_by]
    inverses: [crm:P16i_was_used_for]
  crm:P16i_was_used_for:
    label: was used for
    definition: An activity that made use of it.
    domain: [crm:E70_Thing]
    range: [crm:E7_Activity]
    refines: [crm:P12i_was_present_at, crm:P15i_influenced]
  crm:P17_was_motivated_by:
    label: was motivated by
    definition: The reason for doing it.
    domain: [crm:E7_Activity]
    range: [crm:E1_CRM_Entity]
    refines: [crm:P15_was_influenced_by]
    inverses: [crm:P17i_motivated]
  crm:P17i_motivated:
    label: motivated
    definition: An activity done because of it.
    domain: [crm:E1_CRM_Entity]
    range: [crm:E7_Activity]
    refines: [crm:P15i_influenced]
  crm:P21_had_general_purpose:
    label: had general purpose
    definition: The kind of end that it served.
    domain: [crm:E7_Activity]
    range: [crm:E55_Type]
    inverses: [crm:P21i_was_purpose_of]
  crm:P21i_was_purpose_of:
    label: was purpose of
    definition: An activity that served this kind of end.
    domain: [crm:E55_Type]
    range: [crm:E7_Activity]
  crm:P22_transferred_title_to:
    label: transferred title to
    definition: The new owner.
    domain: [crm:E8_Acquisition]
    range: [crm:E39_Actor]
    refines: [crm:P14_carried_out_by]
    inverses: [crm:P22i_acquired_title_through]
  crm:P22i_acquired_title_through:
    label: acquired title through
    definition: The event that made them owner.
    domain: [crm:E39_Actor]
    range: [crm:E8_Acquisition]
    refines: [crm:P14i_performed]
  crm:P23_transferred_title_from:
    label: transferred title from
    definition: The previous owner.
    domain: [crm:E8_Acquisition]
    range: [crm:E39_Actor]
    refines: [crm:P14_carried_out_by]
    inverses: [crm:P23i_surrendered_title_through]
  crm:P23i_surrendered_title_through:
    label: surrendered title through
    definition: The event in which they gave up ownership.
    domain: [crm:E39_Actor]
    range: [crm:E8_Acquisition]
    refines: [crm:P14i_performed]
  crm:P24_transferred_title_of:
    label: transferred title of
    definition: What changed owner.
    domain: [crm:E8_Acquisition]
    range: [crm:E18_Physical_Thing]
    inverses: [crm:P24i_changed_ownership_through]
  crm:P24i_changed_ownership_through:
    label: changed ownership through
    definition: An event in which it changed owner.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E8_Acquisition]
  crm:P25_moved:
    label: moved
    definition: What was moved.
    domain: [crm:E9_Move]
    range: [crm:E19_Physical_Object]
    refines: [crm:P12_occurred_in_the_presence_of]
    inverses: [crm:P25i_moved_by]
  crm:P25i_moved_by:
    label: moved by
    definition: An event in which it was moved.
    domain: [crm:E19_Physical_Object]
    range: [crm:E9_Move]
    refines: [crm:P12i_was_present_at]
  crm:P26_moved_to:
    label: moved to
    definition: Where the move ended.
    domain: [crm:E9_Move]
    range: [crm:E53_Place]
    inverses: [crm:P26i_was_destination_of]
  crm:P26i_was_destination_of:
    label: was destination of
    definition: A move that ended here.
    domain: [crm:E53_Place]
    range: [crm:E9_Move]
  crm:P27_moved_from:
    label: moved from
    definition: Where the move began.
    domain: [crm:E9_Move]
    range: [crm:E53_Place]
    inverses: [crm:P27i_was_origin_of]
  crm:P27i_was_origin_of:
    label: was origin of
    definition: A move that began here.
    domain: [crm:E53_Place]
    range: [crm:E9_Move]
  crm:P28_custody_surrendered_by:
    label: custody surrendered by
    definition: The previous keeper.
    domain: [crm:E10_Transfer_of_Custody]
    range: [crm:E39_Actor]
    refines: [crm:P14_carried_out_by]
    inverses: [crm:P28i_surrendered_custody_through]
  crm:P28i_surrendered_custody_through:
    label: surrendered custody through
    definition: The event in which they stopped being keeper.
    domain: [crm:E39_Actor]
    range: [crm:E10_Transfer_of_Custody]
    refines: [crm:P14i_performed]
  crm:P29_custody_received_by:
    label: custody received by
    definition: The new keeper.
    domain: [crm:E10_Transfer_of_Custody]
    range: [crm:E39_Actor]
    refines: [crm:P14_carried_out_by]
    inverses: [crm:P29i_received_custody_through]
  crm:P29i_received_custody_through:
    label: received custody through
    definition: The event that made them keeper.
    domain: [crm:E39_Actor]
    range: [crm:E10_Transfer_of_Custody]
    refines: [crm:P14i_performed]
  crm:P30_transferred_custody_of:
    label: transferred custody of
    definition: What changed keeper.
    domain: [crm:E10_Transfer_of_Custody]
    range: [crm:E18_Physical_Thing]
    inverses: [crm:P30i_custody_transferred_through]
  crm:P30i_custody_transferred_through:
    label: custody transferred through
    definition: An event in which it changed keeper.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E10_Transfer_of_Custody]
  crm:P31_has_modified:
    label: has modified
    definition: What the work altered.
    domain: [crm:E11_Modification]
    range: [crm:E18_Physical_Thing]
    refines: [crm:P12_occurred_in_the_presence_of]
    inverses: [crm:P31i_was_modified_by]
  crm:P31i_was_modified_by:
    label: was modified by
    definition: Work that altered it.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E11_Modification]
    refines: [crm:P12i_was_present_at]
  crm:P33_used_specific_technique:
    label: used specific technique
    definition: The plan that was followed.
    domain: [crm:E7_Activity]
    range: [crm:E29_Design_or_Procedure]
    refines: [crm:P16_used_specific_object]
    inverses: [crm:P33i_was_used_by]
  crm:P33i_was_used_by:
    label: was used by
    definition: An activity that followed this plan.
    domain: [crm:E29_Design_or_Procedure]
    range: [crm:E7_Activity]
    refines: [crm:P16i_was_used_for]
  crm:P43_has_dimension:
    label: has dimension
    definition: A measurement or count of it.
    domain: [crm:E70_Thing]
    range: [crm:E54_Dimension]
    inverses: [crm:P43i_is_dimension_of]
  crm:P43i_is_dimension_of:
    label: is dimension of
    definition: What was measured or counted.
    domain: [crm:E54_Dimension]
    range: [crm:E70_Thing]
  crm:P45_consists_of:
    label: consists of
    definition: What it is made of.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E57_Material]
    inverses: [crm:P45i_is_incorporated_in]
  crm:P45i_is_incorporated_in:
    label: is incorporated in
    definition: Something made of this material.
    domain: [crm:E57_Material]
    range: [crm:E18_Physical_Thing]
  crm:P46_is_composed_of:
    label: is composed of
    definition: One of its parts.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E18_Physical_Thing]
    inverses: [crm:P46i_forms_part_of]
  crm:P46i_forms_part_of:
    label: forms part of
    definition: The whole that it belongs to.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E18_Physical_Thing]
  crm:P48_has_preferred_identifier:
    label: has preferred identifier
    definition: The code to cite it by.
    domain: [crm:E1_CRM_Entity]
    range: [crm:E42_Identifier]
    refines: [crm:P1_is_identified_by]
    inverses: [crm:P48i_is_preferred_identifier_of]
  crm:P48i_is_preferred_identifier_of:
    label: is preferred identifier of
    definition: What this code is the chief one for.
    domain: [crm:E42_Identifier]
    range: [crm:E1_CRM_Entity]
    refines: [crm:P1i_identifies]
  crm:P49_has_former_or_current_keeper:
    label: has former or current keeper
    definition: Who looks after it, or once did.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E39_Actor]
    inverses: [crm:P49i_is_former_or_current_keeper_of]
  crm:P49i_is_former_or_current_keeper_of:
    label: is former or current keeper of
    definition: What they look after, or once did.
    domain: [crm:E39_Actor]
    range: [crm:E18_Physical_Thing]
  crm:P50_has_current_keeper:
    label: has current keeper
    definition: Who looks after it now.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E39_Actor]
    refines: [crm:P49_has_former_or_current_keeper]
    inverses: [crm:P50i_is_current_keeper_of]
  crm:P50i_is_current_keeper_of:
    label: is current keeper of
    definition: What they look after now.
    domain: [crm:E39_Actor]
    range: [crm:E18_Physical_Thing]
    refines: [crm:P49i_is_former_or_current_keeper_of]
  crm:P51_has_former_or_current_owner:
    label: has former or current owner
    definition: Who owns it, or once did.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E39_Actor]
    inverses: [crm:P51i_is_former_or_current_owner_of]
  crm:P51i_is_former_or_current_owner_of:
    label: is former or current owner of
    definition: What they own, or once did.
    domain: [crm:E39_Actor]
    range: [crm:E18_Physical_Thing]
  crm:P52_has_current_owner:
    label: has current owner
    definition: Who owns it now.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E39_Actor]
    refines: [crm:P105_right_held_by, crm:P51_has_former_or_current_owner]
    inverses: [crm:P52i_is_current_owner_of]
  crm:P52i_is_current_owner_of:
    label: is current owner of
    definition: What they own now.
    domain: [crm:E39_Actor]
    range: [crm:E18_Physical_Thing]
    refines: [crm:P105i_has_right_on, crm:P51i_is_former_or_current_owner_of]
  crm:P53_has_former_or_current_location:
    label: has former or current location
    definition: Where it is, or once was.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E53_Place]
    inverses: [crm:P53i_is_former_or_current_location_of]
  crm:P53i_is_former_or_current_location_of:
    label: is former or current location of
    definition: What is here, or once was.
    domain: [crm:E53_Place]
    range: [crm:E18_Physical_Thing]
  crm:P55_has_current_location:
    label: has current location
    definition: Where it is now.
    domain: [crm:E19_Physical_Object]
    range: [crm:E53_Place]
    refines: [crm:P53_has_former_or_current_location]
    inverses: [crm:P55i_currently_holds]
  crm:P55i_currently_holds:
    label: currently holds
    definition: What is here now.
    domain: [crm:E53_Place]
    range: [crm:E19_Physical_Object]
    refines: [crm:P53i_is_former_or_current_location_of]
  crm:P57_has_number_of_parts:
    label: has number of parts
    definition: How many pieces it has.
    domain: [crm:E19_Physical_Object]
    range: [rdfs:Literal]
  crm:P62_depicts:
    label: depicts
    definition: What it is a likeness of.
    domain: [crm:E24_Physical_Human-Made_Thing]
    range: [crm:E1_CRM_Entity]
    inverses: [crm:P62i_is_depicted_by]
  crm:P62i_is_depicted_by:
    label: is depicted by
    definition: Something that bears its likeness.
    domain: [crm:E1_CRM_Entity]
    range: [crm:E24_Physical_Human-Made_Thing]
  crm:P67_refers_to:
    label: refers to
    definition: Something that it mentions.
    domain: [crm:E89_Propositional_Object]
    range: [crm:E1_CRM_Entity]
    inverses: [crm:P67i_is_referred_to_by]
  crm:P67i_is_referred_to_by:
    label: is referred to by
    definition: Something that mentions it.
    domain: [crm:E1_CRM_Entity]
    range: [crm:E89_Propositional_Object]
  crm:P70_documents:
    label: documents
    definition: What it is a record of.
    domain: [crm:E31_Document]
    range: [crm:E1_CRM_Entity]
    refines: [crm:P67_refers_to]
    inverses: [crm:P70i_is_documented_in]
  crm:P70i_is_documented_in:
    label: is documented in
    definition: A document that records it.
    domain: [crm:E1_CRM_Entity]
    range: [crm:E31_Document]
    refines: [crm:P67i_is_referred_to_by]
  crm:P72_has_language:
    label: has language
    definition: The language of its words.
    domain: [crm:E33_Linguistic_Object]
    range: [crm:E56_Language]
    inverses: [crm:P72i_is_language_of]
  crm:P72i_is_language_of:
    label: is language of
    definition: A text in this language.
    domain: [crm:E56_Language]
    range: [crm:E33_Linguistic_Object]
  crm:P76_has_contact_point:
    label: has contact point
    definition: An address at which to reach them.
    domain: [crm:E39_Actor]
    range: [crm:E41_Appellation]
    inverses: [crm:P76i_provides_access_to]
  crm:P76i_provides_access_to:
    label: provides access to
    definition: Who can be reached at this address.
    domain: [crm:E41_Appellation]
    range: [crm:E39_Actor]
  crm:P82_at_some_time_within:
    label: at some time within
    definition: A span that certainly contains it.
    domain: [crm:E52_Time-Span]
    range: [rdfs:Literal]
  crm:P82a_begin_of_the_begin:
    label: begin of the begin
    definition: The earliest moment at which it can have begun.
    domain: [crm:E52_Time-Span]
    range: [rdfs:Literal]
    refines: [crm:P82_at_some_time_within]
  crm:P82b_end_of_the_end:
    label: end of the end
    definition: The latest moment at which it can have ended.
    domain: [crm:E52_Time-Span]
    range: [rdfs:Literal]
    refines: [crm:P82_at_some_time_within]
  crm:P90_has_value:
    label: has value
    definition: The number that was measured or counted.
    domain: [crm:E54_Dimension]
    range: [rdfs:Literal]
  crm:P92_brought_into_existence:
    label: brought into existence
    definition: What it gave rise to.
    domain: [crm:E63_Beginning_of_Existence]
    range: [crm:E77_Persistent_Item]
    refines: [crm:P12_occurred_in_the_presence_of]
    inverses: [crm:P92i_was_brought_into_existence_by]
  crm:P92i_was_brought_into_existence_by:
    label: was brought into existence by
    definition: The event that gave rise to it.
    domain: [crm:E77_Persistent_Item]
    range: [crm:E63_Beginning_of_Existence]
    refines: [crm:P12i_was_present_at]
  crm:P93_took_out_of_existence:
    label: took out of existence
    definition: What it brought to an end.
    domain: [crm:E64_End_of_Existence]
    range: [crm:E77_Persistent_Item]
    refines: [crm:P12_occurred_in_the_presence_of]
    inverses: [crm:P93i_was_taken_out_of_existence_by]
  crm:P93i_was_taken_out_of_existence_by:
    label: was taken out of existence by
    definition: The event that brought it to an end.
    domain: [crm:E77_Persistent_Item]
    range: [crm:E64_End_of_Existence]
    refines: [crm:P12i_was_present_at]
  crm:P94_has_created:
    label: has created
    definition: The text, image or idea that came of it.
    domain: [crm:E65_Creation]
    range: [crm:E28_Conceptual_Object]
    refines: [crm:P92_brought_into_existence]
    inverses: [crm:P94i_was_created_by]
  crm:P94i_was_created_by:
    label: was created by
    definition: The activity that thought it up.
    domain: [crm:E28_Conceptual_Object]
    range: [crm:E65_Creation]
    refines: [crm:P92i_was_brought_into_existence_by]
  crm:P102_has_title:
    label: has title
    definition: What it is called.
    domain: [crm:E71_Human-Made_Thing]
    range: [crm:E35_Title]
    refines: [crm:P1_is_identified_by]
    inverses: [crm:P102i_is_title_of]
  crm:P102i_is_title_of:
    label: is title of
    definition: What bears this title.
    domain: [crm:E35_Title]
    range: [crm:E71_Human-Made_Thing]
    refines: [crm:P1i_identifies]
  crm:P104_is_subject_to:
    label: is subject to
    definition: A right that bears on it.
    domain: [crm:E72_Legal_Object]
    range: [crm:E30_Right]
    inverses: [crm:P104i_applies_to]
  crm:P104i_applies_to:
    label: applies to
    definition: What this right bears on.
    domain: [crm:E30_Right]
    range: [crm:E72_Legal_Object]
  crm:P105_right_held_by:
    label: right held by
    definition: Who holds a right over it.
    domain: [crm:E72_Legal_Object]
    range: [crm:E39_Actor]
    inverses: [crm:P105i_has_right_on]
  crm:P105i_has_right_on:
    label: has right on
    definition: What they hold a right over.
    domain: [crm:E39_Actor]
    range: [crm:E72_Legal_Object]
  crm:P108_has_produced:
    label: has produced
    definition: What was made.
    domain: [crm:E12_Production]
    range: [crm:E24_Physical_Human-Made_Thing]
    refines: [crm:P31_has_modified, crm:P92_brought_into_existence]
    inverses: [crm:P108i_was_produced_by]
  crm:P108i_was_produced_by:
    label: was produced by
    definition: The activity that made it.
    domain: [crm:E24_Physical_Human-Made_Thing]
    range: [crm:E12_Production]
    refines: [crm:P31i_was_modified_by, crm:P92i_was_brought_into_existence_by]
  crm:P109_has_current_or_former_curator:
    label: has current or former curator
    definition: Who curates it, or once did.
    domain: [crm:E78_Curated_Holding]
    range: [crm:E39_Actor]
    refines: [crm:P49_has_former_or_current_keeper]
    inverses: [crm:P109i_is_current_or_former_curator_of]
  crm:P109i_is_current_or_former_curator_of:
    label: is current or former curator of
    definition: What they curate, or once did.
    domain: [crm:E39_Actor]
    range: [crm:E78_Curated_Holding]
    refines: [crm:P49i_is_former_or_current_keeper_of]
  crm:P110_augmented:
    label: augmented
    definition: What gained a part.
    domain: [crm:E79_Part_Addition]
    range: [crm:E18_Physical_Thing]
    refines: [crm:P31_has_modified]
    inverses: [crm:P110i_was_augmented_by]
  crm:P110i_was_augmented_by:
    label: was augmented by
    definition: An event in which it gained a part.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E79_Part_Addition]
    refines: [crm:P31i_was_modified_by]
  crm:P111_added:
    label: added
    definition: The part that was added.
    domain: [crm:E79_Part_Addition]
    range: [crm:E18_Physical_Thing]
    refines: [crm:P16_used_specific_object]
    inverses: [crm:P111i_was_added_by]
  crm:P111i_was_added_by:
    label: was added by
    definition: The event that added it to a whole.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E79_Part_Addition]
    refines: [crm:P16i_was_used_for]
  crm:P112_diminished:
    label: diminished
    definition: What lost a part.
    domain: [crm:E80_Part_Removal]
    range: [crm:E18_Physical_Thing]
    refines: [crm:P31_has_modified]
    inverses: [crm:P112i_was_diminished_by]
  crm:P112i_was_diminished_by:
    label: was diminished by
    definition: An event in which it lost a part.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E80_Part_Removal]
    refines: [crm:P31i_was_modified_by]
  crm:P113_removed:
    label: removed
    definition: The part that was taken away.
    domain: [crm:E80_Part_Removal]
    range: [crm:E18_Physical_Thing]
    refines: [crm:P12_occurred_in_the_presence_of]
    inverses: [crm:P113i_was_removed_by]
  crm:P113i_was_removed_by:
    label: was removed by
    definition: The event that took it from a whole.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E80_Part_Removal]
    refines: [crm:P12i_was_present_at]
  crm:P128_carries:
    label: carries
    definition: The content that it bears.
    domain: [crm:E18_Physical_Thing]
    range: [crm:E90_Symbolic_Object]
    refines: [crm:P130_shows_features_of]
    inverses: [crm:P128i_is_carried_by]
  crm:P128i_is_carried_by:
    label: is carried by
    definition: Something that bears this content.
    domain: [crm:E90_Symbolic_Object]
    range: [crm:E18_Physical_Thing]
    refines: [crm:P130i_features_are_also_found_on]
  crm:P129_is_about:
    label: is about
    definition: Its chief topic.
    domain: [crm:E89_Propositional_Object]
    range: [crm:E1_CRM_Entity]
    refines: [crm:P67_refers_to]
    inverses: [crm:P129i_is_subject_of]
  crm:P129i_is_subject_of:
    label: is subject of
    definition: Something that has it as chief topic.
    domain: [crm:E1_CRM_Entity]
    range: [crm:E89_Propositional_Object]
    refines: [crm:P67i_is_referred_to_by]
  crm:P130_shows_features_of:
    label: shows features of
    definition: Something that it resembles or derives from.
    domain: [crm:E70_Thing]
    range: [crm:E70_Thing]
    inverses: [crm:P130i_features_are_also_found_on]
  crm:P130i_features_are_also_found_on:
    label: features are also found on
    definition: Something that resembles it or derives from it.
    domain: [crm:E70_Thing]
    range: [crm:E70_Thing]
  crm:P139_has_alternative_form:
    label: has alternative form
    definition: Another form of this name.
    domain: [crm:E41_Appellation]
    range: [crm:E41_Appellation]
    inverses: [crm:P139i_is_alternative_form_of]
  crm:P139i_is_alternative_form_of:
    label: is alternative form of
    definition: The name that this is another form of.
    domain: [crm:E41_Appellation]
    range: [crm:E41_Appellation]
  crm:P147_curated:
    label: curated
    definition: The collection that was built and kept.
    domain: [crm:E87_Curation_Activity]
    range: [crm:E78_Curated_Holding]
    inverses: [crm:P147i_was_curated_by]
  crm:P147i_was_curated_by:
    label: was curated by
    definition: The work of building and keeping it.
    domain: [crm:E78_Curated_Holding]
    range: [crm:E87_Curation_Activity]
  crm:P190_has_symbolic_content:
    label: has symbolic content
    definition: Its characters, written out.
    domain: [crm:E90_Symbolic_Object]
    range: [rdfs:Literal]
    refines: [crm:P3_has_note]
